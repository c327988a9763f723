function stream = part_of_stream(stream, sample_size, chosen)
    % A stream of samples with only the chosen ones, by their numbers among those of all processes.
    is_chosen = false(stream.count, 1);
    is_chosen(chosen) = true;
    places = cellfun(@(rows) find(is_chosen(rows)), stream.rows, 'UniformOutput', false);
    blocks = find(~cellfun('isempty', places));

    read = stream.read;
    stream.read = @(i) mpstensor.data.take(read(blocks(i)), sample_size, places{blocks(i)});
    stream.rows = arrayfun(@(b) stream.rows{b}(places{b}), blocks, 'UniformOutput', false);
end

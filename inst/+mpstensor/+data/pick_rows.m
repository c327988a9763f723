function F = pick_rows(stream, chosen)
    % Some rows of a stream of features, the same on every process.
    place = zeros(stream.count, 1);
    place(chosen) = 1:numel(chosen);
    F = zeros(numel(chosen), size(stream.example.F, 2));
    for i = find(cellfun(@(rows) any(place(rows)), stream.rows))
        block = stream.read(i);
        places = place(stream.rows{i});
        F(places(places > 0), :) = block(places > 0, :);
    end
    if stream.is_distributed
        F = mpstensor.internal.cluster('sum', F);
    end
end

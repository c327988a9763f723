function X = gather(stream, sample_size, chosen)
    % Some samples of a stream, the same on every process. `chosen` is a sorted column.
    stream = mpstensor.data.part_of_stream(stream, sample_size, chosen);
    parts = arrayfun(stream.read, 1:numel(stream.rows), 'UniformOutput', false);
    if ~isempty(parts) && iscell(parts{1})
        X = cat(1, parts{:});
        return
    end

    X = mpstensor.data.join(parts, numel(sample_size) + 1);
    if stream.is_distributed
        whole = zeros(prod(sample_size), numel(chosen));
        whole(:, ismember(chosen, cat(1, stream.rows{:}))) = reshape(X, prod(sample_size), []);
        X = reshape(mpstensor.internal.cluster('sum', whole), [sample_size, numel(chosen)]);
    end
end

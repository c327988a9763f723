function part = part_of(data, which)
    % Some samples of a data set, by their numbers, with their labels and any signals.
    X = mpstensor.data.take(data.X, size(data.X, 1:ndims(data.X) - 1), which);
    part = struct('X', X, 'labels', {data.labels(which)});
    if isfield(data, 'signals')
        part.signals = data.signals(:, :, which);
    end
end

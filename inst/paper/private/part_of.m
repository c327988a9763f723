function part = part_of(data, which)
    % Some samples of a data set, by their numbers, with their labels and any signals.
    part = struct('X', tensor_subset(data.X, which), 'labels', {data.labels(which)});
    if isfield(data, 'signals')
        part.signals = data.signals(:, :, which);
    end
end

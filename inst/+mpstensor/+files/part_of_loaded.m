function data = part_of_loaded(data, numbers)
    % Some samples of what load_tensors gives, with their labels, files and groups.
    if mpstensor.data.is_windows(data.X)
        data.X = mpstensor.data.some_windows(data.X, numbers);
        data.centres = data.X.windows.centres;
    else
        data.X = mpstensor.data.take(data.X, data.sample_size, numbers);
    end
    count = numel(data.is_test);
    for name = intersect(fieldnames(data)', {'labels', 'files', 'groups', 'is_test', 'names'})
        if size(data.(name{1}), 1) == count
            data.(name{1}) = data.(name{1})(numbers, :);
        end
    end
    if isfield(data, 'forms') && isstruct(data.forms)
        data.forms = structfun(@(values) values(numbers, :), data.forms, 'UniformOutput', false);
    end
end

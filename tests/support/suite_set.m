function data = suite_set(name)
    % A set of the accuracy suite: X and labels to train on, Y and truth to test on, and the
    % `options` that go with it. Labels are class numbers, or targets.
    file = load(data_path('suite', [name '.mat']));
    if isfield(file, 'targets')
        labels = double(file.targets);
        task = 'regression';
    else
        [~, ~, labels] = unique(file.labels(:));
        task = [];
    end
    is_test = logical(file.is_test(:));
    data = struct('X', {tensor_subset(file.X, ~is_test)}, 'labels', labels(~is_test, :), ...
                  'Y', {tensor_subset(file.X, is_test)}, 'truth', labels(is_test, :), ...
                  'groups', [], 'rate', []);
    if isfield(file, 'groups')
        [~, ~, groups] = unique(file.groups(:));
        data.groups = groups(~is_test);
    end
    if isfield(file, 'rate')
        data.rate = double(file.rate);
    end
    data.options = {'Groups', data.groups, 'Rate', data.rate, 'Task', task, 'Verbose', false};
end

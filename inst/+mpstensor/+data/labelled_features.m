function [F, dataset] = labelled_features(F, labels, options)
    % Checked features, and a dataset with their labels or targets, as options.Task says.
    F = mpstensor.data.check_features(F);
    task = mpstensor.internal.plugin('tasks', options.Task);
    options.Distributed = false;
    dataset = task.label(struct('task', task), labels, size(F, 1), options);
end

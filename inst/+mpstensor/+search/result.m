function result = result(dataset, predicted, outputs, fold, facts)
    % What tensor_crossval and tensor_evaluate give, for a dataset's predictions: class numbers or
    % targets. `facts` are those for mpstensor.findings.look_for, but for the predictions.
    task = dataset.task;
    result = struct('method', 'crossval', 'format', 3, 'task', task.name, 'fold', fold, ...
                    'copy_count', 0);
    result = task.evaluate(result, predicted, outputs, dataset);

    % Where each sample came from.
    result.files = reshape(dataset.origin.files, [], 1);
    result.sample_numbers = dataset.origin.numbers;
    result.notes = dataset.origin.notes;
    result.group_names = cell(0, 1);
    if ~isempty(dataset.group)
        [~, groups] = mpstensor.data.encode_labels(dataset.origin.groups, numel(fold));
        result.group_names = mpstensor.data.label_names(groups);
    end

    facts.held = struct('task', task, 'outputs', result.(task.output_field), ...
                        'truth', dataset.truth, 'group', dataset.group, 'was_chosen', false);
    result.findings = mpstensor.findings.look_for(facts);
end

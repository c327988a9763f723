function bench_findings(~)
    fprintf('\nThe share of findings in a fit, and of the check for novelty in a prediction\n');
    print_figures('', 'tensor_fit', 'findings', 'one sample', 'novelty');
    for name = {'usps', 'yaleb', 'natops', 'eeg_a', 'ucr_plaid', 'corn'}
        data = suite_set(name{1});
        options = mpstensor.search.read_options(data.options);
        dataset = mpstensor.search.labelled_dataset(data.X, data.labels, options);
        train = @() tensor_fit(data.X, data.labels, data.options{:});
        training = median_seconds({train, @() look(dataset)}, 2);

        fit = train();
        y = tensor_subset(data.Y, 1);
        predicting = median_seconds({@() tensor_predict(fit, y)}, 3);
        fit.held_out = [];
        bare = median_seconds({@() tensor_predict(fit, y)}, 3);
        print_figures(name{1}, '%.2f s', training(1), '%.1f %%', ...
                      100 * training(2) / training(1), '%.2f ms', 1e3 * predicting, '%.0f %%', ...
                      100 * (1 - bare / predicting));
    end
end

function look(dataset)
    mpstensor.data.sample_prints(dataset.X, dataset.sample_size);
    facts = mpstensor.findings.of_training(dataset, dataset);
    outputs = dataset.task.outputs(dataset.truth, dataset.output_count);
    facts.held = struct('task', dataset.task, 'outputs', outputs, 'truth', dataset.truth, ...
                        'group', dataset.group, 'was_chosen', true);
    mpstensor.findings.look_for(facts);
end

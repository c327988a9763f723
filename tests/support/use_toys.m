function use_toys()
    % Runs in a copy of the package into which test_plugins.m has dropped two files.
    % The classes' row means cannot overlap, whatever is drawn.
    labels = repmat((1:3)', 10, 1);
    X = reshape(labels, 1, 1, []) + rand(6, 5, 30) / 4;
    fit = tensor_fit(X, labels, 'Method', 'row_means', 'Classifier', 'centroid');
    assert({fit.model.method, fit.classifier.method}, {'row_means', 'centroid'});
    assert(unique([fit.table.power]), [1, 2]);
    assert(tensor_predict(fit, X), labels);
    assert(tensor_features(fit.model, X), squeeze(mean(X, 2))', 1e-12);
    assert(~isempty(regexp(tensor_summary(fit), 'ROW_MEANS.*centroid', 'once')));

    % They join the search unasked, and the classifier's setting is an option.
    fit = tensor_fit(X, labels, 'Method', 'all', 'Features', 4, 'Verbose', false);
    assert(any(strcmp({fit.table.method}, 'row_means') & ...
               strcmp({fit.table.classifier}, 'centroid')));
    assert(tensor_fit(X, labels, 'Power', 3).classifier.power, 3);

    % The paper's experiments take the method too.
    mpstensor.write_file('toy.mat', struct('X', X, 'labels', labels));
    result = quietly(@experiment_coil, 'toy.mat', 'Methods', 'row_means', 'Ratios', 0.5);
    assert({result.method, result.csr, result.features}, {'ROW_MEANS', 100, 6});

    % The tests of awkward and refused input would find them too.
    assert(any(cellfun(@(train) strcmp(train(X, labels > 1).method, 'row_means'), all_trainers())));
    assert(any(cellfun(@(train) strcmp(train(labels, labels).method, 'centroid'), ...
                       all_classifiers())));
end

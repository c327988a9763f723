function save_models(file)
    % Makes a fixture of today's format: a model of each kind, and what each gives on `X`.
    % Released fixtures are never made again; a new format gets a new file beside them.
    randn('state', 1);
    [X, index] = labelled_tensor([4, 9], 2, 6, 1);
    names = {'left'; 'right'};
    labels = names(index);
    F = reshape(X, [], numel(labels))';
    models = cellfun(@(train) train(X, labels), all_trainers(), 'UniformOutput', false);
    fits = cellfun(@(kind) tensor_fit(X, labels, 'Classifier', kind, 'Epsilon', 0.9, ...
                                      'Features', 6), {'lda', 'whitened', 'knn'}, ...
                   'UniformOutput', false);
    models = [models, {knn_train(F, labels, 'K', 3), lda_train(F, labels)}, fits, ...
              {tensor_crossval(X, labels, 'Classifier', 'lda', 'Folds', 2)}];
    saved.X = X;
    saved.models = models;
    saved.results = cellfun(@(model) apply_any(model, X), models, 'UniformOutput', false);
    save('-v7', file, '-struct', 'saved');
end

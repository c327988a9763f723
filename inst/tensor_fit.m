function fit = tensor_fit(X, labels, varargin)
    % TENSOR_FIT  Train a classifier of tensors, with its settings chosen by cross-validation.
    %
    %   fit = tensor_fit(X, labels)
    %   fit = tensor_fit(X, labels, name, value, ...)
    %
    % X is an array with the samples last. The search uses stratified folds of the training data
    % alone, and refits the decomposition in each. The winner is then trained on all of X.
    %
    % Options that fix a setting, or with several values give those to try:
    %   'Method'      'mps' (default), 'hooi', 'mpca', 'ttpca', 'rumlda' or 'csp'; or 'all'.
    %   'Epsilon'     The threshold ([0.7 0.8 0.95]); for MPCA, Q as a fraction.
    %   'Center'      For MPS and HOOI (both true and false).
    %   'Features'    The most features to keep (16, 32, ..., 512; fewer for R-UMLDA and CSP).
    %   'CoreSize'    One core size for MPS, HOOI or MPCA, in place of 'Features'.
    %   'Classifier'  'lda', 'knn', or 'whitened': k-NN after within-class whitening (all three).
    %   'Shrinkage'   Of the within-class covariance, for 'lda' and 'whitened' ([0.01 0.1 0.5]).
    %   'Distance'    'euclidean' or 'cosine' (both).
    %   'K'           Neighbours that vote ([1 3 5 9]).
    % Other options:
    %   'Groups'      A label for each sample; samples that share one stay in the same fold.
    %   'Folds'       How many (5).
    %   'Seed'        For the folds (0).
    %   'SampleDim'   Where the samples lie (last).
    %   'Verbose'     Show progress on long searches (true).
    %
    % `fit` is a plain struct. `settings` is what was chosen, `table` is everything that was tried,
    % best first, and `model`, `whitening` and `classifier` are what tensor_predict applies. The
    % winner's validation accuracy is optimistic; tensor_crossval gives an honest estimate.
    %
    % Example:
    %   stripes = mod(1:8, 2);
    %   X = cat(3, rand(8, 8, 20), rand(8, 8, 20) + stripes);
    %   fit = tensor_fit(X, repelem({'plain', 'striped'}, 20));
    %   tensor_summary(fit)
    %   tensor_predict(fit, rand(8, 8) + stripes)
    %
    % See also tensor_predict, tensor_crossval, tensor_summary, load_images.
    require_inputs(nargin, 2, Inf, 'fit = tensor_fit(X, labels, ...)');
    [data, options] = read_fit_inputs(X, labels, varargin);
    table = search_settings(data, list_candidates(data, options), options);
    settings = rmfield(table(1), {'accuracy', 'smooth_error', 'validated'});

    [model, F] = decompose(data.X, data.index, settings, options, options.CoreSize);
    [columns, core] = leading_features(model, F, settings.features);
    if ~isempty(core{1}) && prod(core{1}) < size(F, 2)
        model = decompose(data.X, data.index, settings, options, core{1});
    end
    F = F(:, columns{1});
    settings.features = size(F, 2);
    settings.core_size = core{1};

    whitening = [];
    if strcmp(settings.classifier, 'whitened')
        whitening = whitening_matrix(within_class(F, data.index), settings.shrinkage);
        F = F * whitening;
    end
    if strcmp(settings.classifier, 'lda')
        classifier = lda_train(F, data.classes(data.index, :), 'Shrinkage', settings.shrinkage);
    else
        classifier = knn_train(F, data.classes(data.index, :), 'K', settings.k, ...
                               'Distance', settings.distance);
    end
    fit = struct('method', 'fit', 'format', 1, 'settings', settings, 'model', model, ...
                 'whitening', whitening, 'classifier', classifier, 'table', table);
end

%!test
%! X = cat(3, rand(4, 4, 6), rand(4, 4, 6) + 5 * full(eye(4)));
%! labels = repelem({'a'; 'b'}, 6);
%! assert(tensor_predict(tensor_fit(X, labels), X), labels);
%!error <3 labels for 4 samples> tensor_fit(rand(2, 2, 4), 1:3)

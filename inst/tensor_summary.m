function text = tensor_summary(value, varargin)
    % TENSOR_SUMMARY  Describe a model, a classifier, a fit or a cross-validation in a few lines.
    %
    %   tensor_summary(value)
    %   text = tensor_summary(value)
    %
    % In an MPS chain, [K] stands for the samples, (m: n) for mode m of size n, and the numbers
    % between them are the ranks. Compression is the size of a sample over that of its features.
    %
    % Example:
    %   tensor_summary(mps_train(rand(16, 16, 3, 50), 0.6))
    %
    % See also plot_spectrum, plot_reconstruction, plot_confusion.
    require_inputs(nargin, 1, 1, 'tensor_summary(model)');
    check_model(value, [tensor_methods(), {'knn', 'lda', 'fit', 'crossval'}]);
    switch value.method
        case {'knn', 'lda'}
            rows = classifier_rows(value);
        case 'fit'
            rows = fit_rows(value);
        case 'crossval'
            rows = crossval_rows(value);
        otherwise
            rows = model_rows(value);
    end
    rows = rows';
    lines = sprintf('%-16s%s\n', rows{:});
    if nargout > 0
        text = lines;
    else
        fprintf('%s', lines);
    end
end

function rows = model_rows(model)
    features = size(tensor_features(model, []), 2);
    sizes = check_field(model, 'sample_size', [1, NaN]);
    rows = {'method', strrep(upper(model.method), 'RUMLDA', 'R-UMLDA')
            'sample size', mpstensor.size_text(sizes)};
    if isfield(model, 'left')
        rows(end + 1, :) = {'chain', chain_text(model)};
    end
    if isfield(model, 'ranks')
        rows = [rows
                {'ranks', mat2str(model.ranks)
                 'core size', mpstensor.size_text(core_size(model))
                 'centred', mat2str(~isempty(model.mean))
                 'relative error', sprintf('%.4g', check_field(model, 'relative_error', [1, 1]))}];
    end
    rows = [rows
            {'features', sprintf('%d', features)
             'compression', sprintf('%.1f to 1', prod(sizes) / features)}];
end

function text = chain_text(model)
    modes = [model.left, model.right];
    sites = arrayfun(@(m) sprintf('(%d: %d)', m, model.sample_size(m)), modes, ...
                     'UniformOutput', false);
    sites = [sites(1:numel(model.left)), {'[K]'}, sites(numel(model.left) + 1:end)];
    bonds = arrayfun(@(rank) sprintf(' -%d- ', rank), model.ranks, 'UniformOutput', false);
    text = strjoin(sites, bonds);
end

function rows = classifier_rows(clf)
    feval([clf.method '_predict'], clf, []); % refuses a damaged classifier
    if strcmp(clf.method, 'knn')
        kind = sprintf('%d-NN, %s distance, %d samples', clf.k, clf.distance, ...
                       size(clf.features, 1));
    else
        kind = sprintf('LDA, shrinkage %.3g', check_field(clf, 'shrinkage', [1, 1]));
    end
    rows = {'classifier', kind
            'classes', sprintf('%d', size(clf.classes, 1))};
end

function rows = fit_rows(fit)
    check_fit(fit);
    rows = [model_rows(fit.model); classifier_rows(fit.classifier)];
    rows{strcmp(rows(:, 1), 'features'), 2} = sprintf('%d', fit.settings.features);
    rows{strcmp(rows(:, 1), 'compression'), 2} = ...
        sprintf('%.1f to 1', prod(fit.model.sample_size) / fit.settings.features);
    if ~isempty(fit.whitening)
        shrinkage = check_field(fit.settings, 'shrinkage', [1, 1]);
        rows(end + 1, :) = {'whitening', sprintf('shrinkage %g', shrinkage)};
    end
    if check_field(fit.table(1), 'validated', [1, 1]) > 0
        accuracy = check_field(fit.table(1), 'accuracy', [1, 1]);
        rows(end + 1, :) = {'validation', sprintf('%.2f %%; chosen among %d, so optimistic', ...
                                                  accuracy, numel(fit.table))};
    end
end

function rows = crossval_rows(result)
    folds = check_field(result, 'fold_accuracy', [1, NaN]);
    counts = check_field(result, 'confusion', [NaN, NaN]);
    rows = {'accuracy', sprintf('%.2f %%', check_field(result, 'accuracy', [1, 1]))
            'by fold', strtrim(sprintf('%.2f ', folds))
            'samples', sprintf('%d in %d classes', sum(counts(:)), size(counts, 1))};
end

%!test
%! text = tensor_summary(mps_train(rand(4, 5, 6, 9), 'Ranks', [2, 3, 4], 'Left', 1));
%! assert(~isempty(strfind(text, '(1: 4) -2- [K] -3- (2: 5) -4- (3: 6)')));
%!error <must be the struct> tensor_summary(1)
%!demo
%! tensor_summary(mps_train(rand(16, 16, 3, 50), 0.6))

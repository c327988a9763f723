function [model, F] = ttpca_train(X, varargin)
    % TTPCA_TRAIN  Uncentred MPS, then PCA of the vectorised cores.
    %
    %   [model, F] = ttpca_train(X, epsilon, p)
    %   [model, F] = ttpca_train(X, epsilon, p, name, value, ...)
    %
    % X is an array with the samples last, or a tensor_source. `epsilon` is the MPS threshold
    % (0.9). F has one row a sample, with the `p` leading components (all), or as many as the
    % cores span, which is at most the number of samples less one.
    %
    % The options are those of mps_train. The model has the fields of an MPS model, and
    % `core_mean`, `components` (one a column) and `component_values` (their singular values).
    %
    % Example:
    %   [model, F] = ttpca_train(rand(8, 8, 3, 40), 0.8, 5);
    %   size(F)
    %
    % See also tensor_features, mps_train.
    require_inputs(nargin, 1, Inf, '[model, F] = ttpca_train(X, epsilon, p, ...)');
    [given, options] = take_positional(varargin, 2);
    [epsilon, p] = given{:};
    if isstruct(X)
        model = mps_train(X, epsilon, 'Center', false, options{:});
        cores = core_source(model, X, select_options(options, {'SampleDim'}));
    else
        [model, G] = mps_train(X, epsilon, 'Center', false, options{:});
        cores = core_rows(G, 2)';
    end

    shared = select_options(options, {'Solver', 'Verbose', 'Distributed'});
    results = cell(1, max(nargout, 1));
    try
        % mps_train checks p, so that under MPI all processes hear of a bad one.
        [results{:}] = mps_train(cores, 1, 'MaxRank', p, ...
                                 'CoreSize', max(model.sample_count - 1, 1), shared{:});
    catch failure
        message = regexprep(failure.message, '(''Ranks'' or )?''MaxRank''(?= is| has|;)', 'p');
        rethrow(struct('identifier', failure.identifier, 'message', message));
    end
    model = add_components(model, results{1});
    if nargout > 1
        F = core_rows(results{2}, 2);
    end
end

function pairs = select_options(pairs, names)
    wanted = find(ismember(lower(pairs(1:2:end)), lower(names)));
    pairs = pairs(reshape([2 * wanted - 1; 2 * wanted], 1, []));
end

% The cores as vectors. A source of one batch is read only once, so that is best if they fit.
function cores = core_source(model, X, options)
    width = prod(core_size(model));
    to_vectors = @(batch) reshape(mps_project(model, batch, options{:}), width, []);
    cores = X;
    cores.sample_size = width;
    cores.read = @(i) to_vectors(X.read(i));
    if 8 * width * model.sample_count <= X.memory
        cores = tensor_source(@(i) to_vectors(X), 1, 'SampleSize', width);
    end
end

function model = add_components(model, pca)
    values = pca.singular_values{1};
    whole = max(cellfun(@norm, model.singular_values)); % the first bond sees all of the data
    lost = norm(values(pca.ranks + 1:end)) / max(whole, realmin);
    model.method = 'ttpca';
    model.relative_error = hypot(model.relative_error, lost);
    model.core_mean = pca.mean';
    model.components = pca.factors{1}';
    model.component_values = values;
end

%!assert(size(ttpca_train(rand(4, 5, 6), 1, 50).components, 2), 5)
%!error <p is 1.5> ttpca_train(rand(4, 5, 6), 1, 1.5)

function [model, F] = rumlda_train(X, labels, varargin)
    % RUMLDA_TRAIN  Regularised uncorrelated multilinear discriminant analysis.
    %
    %   [model, F] = rumlda_train(X, labels, p)
    %   [model, F] = rumlda_train(X, labels, p, name, value, ...)
    %
    % Finds `p` features, each a product with one unit vector a mode, that separate the classes
    % (Lu, Plataniotis and Venetsanopoulos, 2009). X is an array with the samples last; F has one
    % row a sample. The features do not depend on the data's unit. While p is at most the smallest
    % mode size, which is its default, the training features are uncorrelated: as a rule to 1e-4,
    % and less nearly where one has little variance.
    %
    % Options:
    %   'Gamma'      The regularisation, relative to the within-class scatter (1e-6).
    %   'MaxIter'    Sweeps for each feature (10).
    %   'SampleDim'  Where the samples lie (last).
    %
    % The model has `factors` (for each mode, one column a feature), `mean`, and `scale`, the root
    % mean square that the centred data are divided by.
    %
    % Example:
    %   X = cat(3, rand(6, 5, 20), rand(6, 5, 20) + 0.3);
    %   [model, F] = rumlda_train(X, repelem(1:2, 20), 3);
    %   corrcoef(F)
    %
    % See also tensor_features, lda_train.
    require_inputs(nargin, 2, Inf, '[model, F] = rumlda_train(X, labels, p, ...)');
    [given, pairs] = take_positional(varargin, 1);
    options = mpstensor.parse_options(pairs, {'Gamma', 1e-6, 'amount'
                                              'MaxIter', 10, 'count'
                                              'SampleDim', [], 'size'});
    [X, sample_size] = training_array(X, options.SampleDim);
    index = mpstensor.internal.encode_labels(labels, numel(X) / prod(sample_size));
    if max(index) < 2
        error('mpstensor:classCount', ...
              'the labels have one class; R-UMLDA needs at least two classes');
    elseif isinf(options.Gamma)
        error('mpstensor:option', '''Gamma'' is Inf; it must be a finite number of at least 0');
    end
    p = min([sample_size(sample_size > 1), max(sample_size)]);
    if ~isempty(given{1})
        p = mpstensor.check_value('p', given{1}, 'size');
    end

    require_memory(8 * p * (numel(index) + p * (sum(sample_size) - max(sample_size) + 1)));
    data = rumlda_data(X, sample_size, index);
    factors = cellfun(@(start) repmat(start, 1, p), data.starts, 'UniformOutput', false);
    F = zeros(numel(index), p);
    for feature = 1:p
        vectors = find_feature(data, F(:, 1:feature - 1), options);
        for n = 1:numel(vectors)
            factors{n}(:, feature) = vectors{n};
        end
        F(:, feature) = contract_modes(data.X, vectors, [], data.mean) / data.scale;
    end
    factors = cellfun(@(basis, V) fix_signs(basis * V), data.bases, factors, ...
                      'UniformOutput', false);
    model = struct('method', 'rumlda', 'format', 1, 'sample_size', sample_size, ...
                   'factors', {factors}, 'mean', data.sample_mean, 'scale', data.scale);
    if nargout > 1
        F = rumlda_features(model, X);
    end
end

% Contracting the largest mode once serves all the others, so a sweep reads the data twice.
function vectors = find_feature(data, earlier, options)
    vectors = data.starts;
    modes = 1:numel(vectors);
    [~, largest] = max(cellfun('length', vectors));
    partial = [];
    for n = repmat(modes, 1, options.MaxIter)
        if n == largest
            fibres = contract_modes(data.X, vectors, n, data.mean);
            partial = [];
        else
            if isempty(partial)
                partial = contract_modes(data.X, vectors, modes(modes ~= largest), data.mean);
            end
            others = vectors;
            others{largest} = 1;
            fibres = contract_modes(partial, others, n, []);
        end
        Y = reshape(fibres, numel(vectors{n}), []) / data.scale;
        ridge = options.Gamma * data.lambda(n);
        vectors{n} = best_vector(Y, data.index, earlier, ridge, vectors{n});
    end
end

% The leading eigenvector of inv(SW) R SB. With SW = U' U that matrix is similar to a symmetric
% one, in which R only damps the directions of the whitened B = Y * earlier.
function vector = best_vector(Y, index, earlier, ridge, vector)
    kappa = 1e-3;
    [means, sizes] = class_means(Y', index, max(index));
    within = Y - means(index, :)';
    SW = within * within' + ridge * eye(size(Y, 1));
    U = shrunk_cholesky(SW, 0, max(trace(SW) / size(SW, 1), realmin));
    [directions, S] = svd(U' \ (Y * earlier), 'econ');
    damping = 1 - sqrt(kappa ./ (reshape(diag(S), [], 1).^2 + kappa));
    root_of_R = @(A) A - directions * (damping .* (directions' * A));
    [leading, ~] = svd(root_of_R(U' \ (means .* sqrt(sizes))'), 'econ');
    found = U \ root_of_R(leading(:, 1));
    if norm(found) > 0
        vector = found / norm(found);
    end
end

%!assert(size(rumlda_train(rand(4, 5, 6), [1, 1, 1, 2, 2, 2], 2).factors{2}), [5, 2])
%!error <two classes> rumlda_train(rand(4, 5, 2), [1, 1], 2)

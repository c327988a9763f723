function method = rumlda()
    % Regularised uncorrelated multilinear discriminant analysis, after Lu and others (2009).
    method.order = 5;
    method.title = 'R-UMLDA';
    method.public_train = @public_train;
    method.train = @(X, labels, recipe, varargin) ...
        public_train(X, labels, recipe.features, varargin{:});
    method.features = @features;
    method.feature_counts = @(~) [4, 8, 16];
end

function [model, F] = public_train(X, labels, varargin)
    [X, sample_size, index, p, options] = read_inputs(X, labels, varargin);
    data = prepare(X, sample_size, index);

    % Each feature in turn, kept uncorrelated with those before it.
    vectors = cell(p, numel(sample_size));
    F = zeros(numel(index), p);
    for feature = 1:p
        vectors(feature, :) = find_feature(data, F(:, 1:feature - 1), options);
        F(:, feature) = contract(data.X, data.mean, vectors(feature, :), []) / data.scale;
    end

    % Back from the spans to the modes themselves.
    for n = numel(sample_size):-1:1
        factors{n} = mpstensor.algebra.fix_signs(data.bases{n} * [vectors{:, n}]);
    end
    model = struct('method', 'rumlda', 'format', 1, 'sample_size', sample_size, ...
                   'factors', {factors}, 'mean', data.sample_mean, 'scale', data.scale);
    if nargout > 1
        F = features(model, X);
    end
end

function [X, sample_size, index, p, options] = read_inputs(X, labels, inputs)
    [given, pairs] = mpstensor.internal.positional(inputs, 1);
    options = mpstensor.parse_options(pairs, {'Gamma', 1e-6, 'amount'
                                              'MaxIter', 10, 'count'
                                              'SampleDim', [], 'size'});
    mpstensor.data.check_label_count(labels, X, options.SampleDim);
    [X, sample_size] = mpstensor.data.training_samples(X, options.SampleDim);
    index = mpstensor.data.encode_labels(labels, numel(X) / prod(sample_size));
    if max(index) < 2
        error('mpstensor:classCount', ...
              'the labels have one class; R-UMLDA needs at least two classes');
    elseif isinf(options.Gamma)
        error('mpstensor:option', '''Gamma'' is Inf; it must be a finite number of at least 0');
    end

    if isempty(given{1})
        p = min([sample_size(sample_size > 1), max(sample_size)]);
    else
        p = mpstensor.check_value('p', given{1}, 'size');
    end
    shorter_modes = sum(sample_size) - max(sample_size) + 1;
    mpstensor.internal.check_room(8 * (p * numel(index) + p^2 * shorter_modes));
end

function F = features(model, Y, varargin)
    scale = mpstensor.internal.check_field(model, 'scale', [1, 1]);
    mpstensor.internal.check_field(model, 'mean', @(x) ~isempty(x), 'the training mean');
    mpstensor.internal.check_field(model, 'factors', @(x) iscell(x) && ...
                                   ~any(cellfun('isempty', x(:))), ...
                                   'a matrix for each mode of ''sample_size''');
    F = mpstensor.algebra.cores_as_rows(mpstensor_core('contract', model, Y, varargin{:}), ...
                                        1) / scale;
end

%% Preparing the samples

% What the sweeps need: the samples, their mean and scale, and for each mode a start vector, the
% largest within-class eigenvalue, and a basis to take its vectors back through.
function data = prepare(X, sample_size, index)
    hosvd = hooi_train(X, 'Ranks', 1, 'Center', true, 'MaxIter', 0, 'Solver', 'gram');
    scale = norm(hosvd.singular_values{1}) / sqrt(numel(X));
    if scale == 0
        scale = 1;
    end
    data = struct('X', X, 'mean', hosvd.mean, 'sample_mean', hosvd.mean, 'index', index, ...
                  'scale', scale);
    data.starts = arrayfun(@(n) ones(n, 1) / sqrt(n), sample_size, 'UniformOutput', false);
    data.bases = num2cell(ones(size(sample_size)));
    data.lambda = max(within_class_norms(X, sample_size, index) / scale, sqrt(eps)).^2;

    % Every vector lies in the span of its mode's fibres. Where those are few, working in that
    % span gives the same result with no square matrix on the long side.
    spans = min(sample_size, numel(X) ./ sample_size);
    if any(spans < sample_size)
        [hosvd, data.X] = hooi_train(X, 'Ranks', spans, 'Center', true, 'MaxIter', 0);
        data.mean = [];
        data.bases = hosvd.factors;
        data.starts = cellfun(@(basis, start) basis' * start, data.bases, data.starts, ...
                              'UniformOutput', false);
    end
end

% Each mode's largest singular value of the samples less their class means, a block at a time.
function norms = within_class_norms(X, sample_size, index)
    X = reshape(X, prod(sample_size), []);
    blocks = mpstensor.data.blocks(numel(index), size(X, 1));

    class_sizes = accumarray(index, 1);
    means = zeros(size(X, 1), numel(class_sizes));
    for block = blocks
        classes = index(block{1});
        [present, ~, place] = unique(classes);
        shares = sparse(1:numel(place), place, 1 ./ class_sizes(classes));
        means(:, present) = means(:, present) + double(X(:, block{1})) * shares;
    end

    read = @(i) reshape(double(X(:, blocks{i})) - means(:, index(blocks{i})), ...
                        [sample_size, numel(blocks{i})]);
    residuals = mpstensor.data.make_source(read, numel(blocks), sample_size, 5e8);
    hosvd = hooi_train(residuals, 'Ranks', 1, 'MaxIter', 0, 'Solver', 'gram');
    norms = cellfun(@max, hosvd.singular_values);
end

%% Finding one feature

% Contracting the largest mode once serves all the others, so a sweep reads the data twice.
function vectors = find_feature(data, earlier, options)
    vectors = data.starts;
    modes = 1:numel(vectors);
    [~, largest] = max(cellfun('length', vectors));

    without_largest = [];
    for n = repmat(modes, 1, options.MaxIter)
        if n == largest
            fibres = contract(data.X, data.mean, vectors, n);
            without_largest = [];
        else
            if isempty(without_largest)
                without_largest = contract(data.X, data.mean, vectors, modes(modes ~= largest));
            end
            others = vectors;
            others{largest} = 1;
            fibres = contract(without_largest, [], others, n);
        end

        Y = reshape(fibres, numel(vectors{n}), []) / data.scale;
        ridge = options.Gamma * data.lambda(n);
        vectors{n} = best_vector(Y, data.index, earlier, ridge, vectors{n});
    end
end

% Multiplies each mode of the centred samples by its vector, but for the open modes. A mode that
% was multiplied keeps its place, with a size of 1.
function Y = contract(X, centre, vectors, open_modes)
    sample_size = cellfun('length', vectors);
    if numel(open_modes) == numel(vectors)
        Y = double(X);
        if ~isempty(centre)
            Y = Y - centre;
        end
        return
    end

    vectors(open_modes) = {[]};
    Y = mpstensor_core('contract', struct('sample_size', sample_size, 'mean', centre, ...
                                          'factors', {vectors}), X);
    sizes = ones(size(sample_size));
    sizes(open_modes) = sample_size(open_modes);
    Y = reshape(Y, [sizes, numel(Y) / prod(sizes)]);
end

% The leading eigenvector of inv(SW) R SB. With SW = U' U that matrix is similar to a symmetric
% one, in which R only damps the directions of the whitened B = Y * earlier.
function vector = best_vector(Y, index, earlier, ridge, vector)
    kappa = 1e-3;

    % The within-class scatter, and its factor.
    [means, class_sizes] = mpstensor.algebra.class_means(Y', index, max(index));
    within = Y - means(index, :)';
    SW = within * within' + ridge * eye(size(Y, 1));
    U = mpstensor.algebra.shrunk_cholesky(SW, 0, max(trace(SW) / size(SW, 1), realmin));

    % The square root of R.
    [directions, S] = svd(U' \ (Y * earlier), 'econ');
    damping = 1 - sqrt(kappa ./ (reshape(diag(S), [], 1).^2 + kappa));
    root_of_R = @(A) A - directions * (damping .* (directions' * A));

    % SB = between * between'.
    between = (means .* sqrt(class_sizes))';
    [leading, ~] = svd(root_of_R(U' \ between), 'econ');
    found = U \ root_of_R(leading(:, 1));
    if norm(found) > 0
        vector = found / norm(found);
    end
end

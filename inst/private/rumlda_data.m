function data = rumlda_data(X, sample_size, index)
    % What R-UMLDA's sweeps need: the samples, their mean and scale, and for each mode a start
    % vector, the largest within-class eigenvalue, and a basis to take its vectors back through.
    hosvd = hooi_train(X, 'Ranks', 1, 'Center', true, 'MaxIter', 0, 'Solver', 'gram');
    scale = norm(hosvd.singular_values{1}) / sqrt(numel(X));
    data = struct('X', X, 'mean', hosvd.mean, 'sample_mean', hosvd.mean, 'index', index, ...
                  'scale', scale + (scale == 0));
    data.starts = arrayfun(@(n) ones(n, 1) / sqrt(n), sample_size, 'UniformOutput', false);
    data.bases = num2cell(ones(size(sample_size)));
    data.lambda = max(within_class_norms(X, sample_size, index) / data.scale, sqrt(eps)).^2;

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
    count = numel(index);
    step = ceil(2^21 / size(X, 1));
    blocks = arrayfun(@(k) k:min(k + step - 1, count), 1:step:count, 'UniformOutput', false);
    sizes = accumarray(index, 1);
    means = zeros(size(X, 1), numel(sizes));
    for i = 1:numel(blocks)
        [present, ~, at] = unique(index(blocks{i}));
        shares = sparse(1:numel(at), at, 1 ./ sizes(index(blocks{i})));
        means(:, present) = means(:, present) + double(X(:, blocks{i})) * shares;
    end
    read = @(i) reshape(double(X(:, blocks{i})) - means(:, index(blocks{i})), ...
                        [sample_size, numel(blocks{i})]);
    source = tensor_source(read, numel(blocks), 'SampleSize', sample_size, 'Verbose', false);
    hosvd = hooi_train(source, 'Ranks', 1, 'MaxIter', 0, 'Solver', 'gram');
    norms = cellfun(@max, hosvd.singular_values);
end

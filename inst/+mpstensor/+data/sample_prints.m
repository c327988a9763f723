function prints = sample_prints(X, sample_size)
    % A column with a fingerprint for each checked sample of an array or a cell.
    if iscell(X)
        prints = cellfun(@(x) mpstensor.algebra.fingerprints(x(:)), X(:));
        return
    end
    X = reshape(X, prod(sample_size), []);
    prints = zeros(size(X, 2), 1);

    % Blocks that stay in the cache are several times as fast.
    for block = mpstensor.data.blocks(size(X, 2), 8 * size(X, 1))
        prints(block{1}) = mpstensor.algebra.fingerprints(X(:, block{1}));
    end
end

function X = take(X, sample_size, which)
    % Some samples of an array that has them last, or of a cell of sequences.
    if iscell(X)
        X = reshape(X(which), [], 1);
    else
        X = reshape(X, prod(sample_size), []);
        X = reshape(X(:, which), [sample_size, numel(which)]);
    end
end

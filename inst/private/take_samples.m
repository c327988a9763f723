function X = take_samples(X, sample_size, which)
    % Some samples of an array that has them last.
    X = reshape(X, prod(sample_size), []);
    X = reshape(X(:, which), [sample_size, numel(which)]);
end

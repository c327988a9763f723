function X = take(X, sample_size, which)
    % Some samples of an array that has them last, of a cell of sequences, or of windows.
    if iscell(X)
        X = reshape(X(which), [], 1);
    elseif isstruct(X)
        X = mpstensor.data.cut_windows(X.windows, X.windows.centres(which, :));
    else
        X = reshape(X, prod(sample_size), []);
        X = reshape(X(:, which), [sample_size, numel(which)]);
    end
end

function W = unfold(X, n)
    % The matrix whose columns are the mode-n fibres.
    W = reshape(permute(X, [n, 1:n - 1, n + 1:ndims(X)]), size(X, n), []);
end

function G = gram_mps(X, right, rule)
    % Uncentred MPS with mode 1 on the left, as fast as plain Octave gets: a Gram matrix and eig at
    % each bond, and no copy of X.
    W = reshape(X, size(X, 1), []);
    U = leading_eigenvectors(W * W', rule);
    W = permute(reshape(U' * W, [size(U, 2), size(X, 2:ndims(X))]), [1, ndims(X), right]);
    rank = 1;
    for mode = flip(right)
        W = reshape(W, [], size(X, mode) * rank);
        V = leading_eigenvectors(W' * W, rule);
        W = W * V;
        rank = size(V, 2);
    end
    G = permute(reshape(W, size(U, 2), [], rank), [1, 3, 2]);
end

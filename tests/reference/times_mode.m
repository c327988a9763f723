function Y = times_mode(X, A, n)
    % Multiplies every mode-n fibre by A.
    order = [n, 1:n - 1, n + 1:ndims(X)];
    Y = ipermute(reshape(A * unfold(X, n), [size(A, 1), size(X, order(2:end))]), order);
end

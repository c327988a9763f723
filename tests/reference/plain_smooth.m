function Y = plain_smooth(X, weights, tension)
    % The filling of NaN entries with the least |L y|^2 + tension * y' L y, by one sparse solve.
    sizes = size(X);
    L = sparse(numel(X), numel(X));
    for m = find(sizes > 1)
        D = diff(speye(sizes(m)), 1, 1);
        along = kron(D' * D, speye(prod(sizes(1:m - 1))));
        L = L + weights(m) * kron(speye(prod(sizes(m + 1:end))), along);
    end
    A = L * L + tension * L;
    gaps = isnan(X(:));
    Y = X(:);
    Y(gaps) = -A(gaps, gaps) \ (A(gaps, ~gaps) * Y(~gaps));
    Y = reshape(Y, sizes);
end

function Y = plain_smooth(X, weights, couplings, tension)
    % The filling of NaN entries with the least y' (L + tension) (1 + K) L y, by one sparse solve.
    L = laplacian(size(X), weights);
    coupled = L + laplacian(size(X), couplings) * L;
    A = L * coupled + tension * coupled;
    gaps = isnan(X(:));
    Y = X(:);
    Y(gaps) = -A(gaps, gaps) \ (A(gaps, ~gaps) * Y(~gaps));
    Y = reshape(Y, size(X));
end

function L = laplacian(sizes, weights)
    L = sparse(prod(sizes), prod(sizes));
    for m = find(sizes > 1)
        D = diff(speye(sizes(m)), 1, 1);
        along = kron(D' * D, speye(prod(sizes(1:m - 1))));
        L = L + weights(m) * kron(speye(prod(sizes(m + 1:end))), along);
    end
end

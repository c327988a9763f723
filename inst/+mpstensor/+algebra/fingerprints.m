function prints = fingerprints(columns)
    % A number for each column, which equal columns share and others almost surely do not. Fits keep
    % these, so they must be the same on every machine: hence square roots, and sums without BLAS.
    columns = double(columns);
    count = size(columns, 1);
    weights = sqrt(1 + mod(1e3 * sqrt((1:count)' + pi), 1)) / (2 * count);
    prints = sum(columns .* weights, 1);

    for k = find(~isfinite(prints))
        column = columns(:, k);
        column(~isfinite(column)) = pi;
        prints(k) = sum(column .* weights);
    end
end

function [offset, scale] = row_scales(X, row_count)
    % With X read as a matrix of so many rows, (X - offset) .* scale has rows of mean 0 and
    % deviation 1. A row that is constant but for rounding gets a scale that keeps it near 0.
    X = reshape(double(X), row_count, []);
    unit = mpstensor.algebra.power_of_two(max(max(X, [], 2), -min(X, [], 2)));
    X = X ./ unit;

    centre = sum(X, 2) / size(X, 2);
    X = X - centre;
    deviation = sqrt(dot(X, X, 2) / size(X, 2));
    deviation(deviation < 1e-13) = 1;
    offset = centre .* unit;
    scale = min(1 ./ deviation ./ unit, realmax);
end

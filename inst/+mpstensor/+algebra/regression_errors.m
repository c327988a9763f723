function [rmse, r_squared] = regression_errors(predicted, targets)
    % For each column, the root mean square error, and the share of the variance that is explained.
    count = size(targets, 1);
    unit = mpstensor.algebra.power_of_two(max([abs(targets); zeros(1, size(targets, 2))], [], 1));
    squared_error = sum(((predicted - targets) ./ unit).^2, 1) / count;
    variance = sum(((targets - sum(targets / count, 1)) ./ unit).^2, 1) / count;
    rmse = sqrt(squared_error) .* unit;
    r_squared = 1 - squared_error ./ max(variance, 1e-24);
end

function scatter = within_class(F, index)
    % The pooled covariance of some features, in the unit of their standard frame.
    [F, ~, unit] = mpstensor.algebra.standard_frame(F);
    means = mpstensor.algebra.class_means(F, index, max(index));
    residuals = F - means(index, :);
    scatter = struct('covariance', residuals' * residuals / numel(index), ...
                     'variance', mpstensor.algebra.typical_variance(residuals), 'unit', unit);
end

function scatter = class_scatter(stream, index)
    % What mpstensor.algebra.within_class gives, as sums over a stream. The frame and the
    % class means of its example keep the sums from cancelling.
    example = stream.example;
    class_count = max(index);
    [F, origin, unit] = mpstensor.algebra.standard_frame(example.F);
    rough_means = mpstensor.algebra.class_means(F, example.index, class_count);

    width = size(F, 2);
    terms = @(F, rows) sums_of((F - origin) / unit - rough_means(index(rows), :), index(rows), ...
                               class_count);
    [products, class_sums] = mpstensor.data.sum_over(stream, terms);

    class_sizes = accumarray(index, 1);
    shifts = class_sums ./ max(class_sizes, 1);
    covariance = (products - shifts' * class_sums) / stream.count;
    covariance = (covariance + covariance') / 2;
    scatter = struct('covariance', covariance, 'variance', ...
                     max(trace(covariance) / width, 1e-24), ...
                     'unit', unit, 'origin', origin, 'means', rough_means + shifts, ...
                     'class_sizes', class_sizes);
end

function [products, class_sums] = sums_of(residuals, index, class_count)
    products = residuals' * residuals;
    members = sparse(index, 1:numel(index), 1, class_count, numel(index));
    class_sums = full(members * residuals);
end

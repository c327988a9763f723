function [means, sizes] = class_means(F, index, class_count)
    % The mean row of each class, and the classes' sizes. An empty class gets zeros.
    members = sparse(index, 1:numel(index), 1, class_count, numel(index));
    sizes = full(sum(members, 2));

    % A sparse product is slow for a few classes.
    if class_count <= 64
        sums = full(members) * F;
    else
        sums = full(F' * members')';
    end
    means = sums ./ max(sizes, 1);
end

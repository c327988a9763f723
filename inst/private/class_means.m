function [means, sizes] = class_means(F, index, class_count)
    % The mean row of each class, and the classes' sizes. An empty class gets zeros.
    members = sparse(1:numel(index), index, 1, numel(index), class_count);
    sizes = full(sum(members, 1))';
    means = full(F' * members)' ./ max(sizes, 1);
end

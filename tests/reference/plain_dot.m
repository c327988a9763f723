function overlap = plain_dot(A, B)
    % The inner product of two tensor trains, given as their cores: two matrix products for each.
    overlap = 1;
    for k = 1:numel(A)
        between = reshape(overlap * B{k}(:, :), [], size(B{k}, 3));
        overlap = reshape(A{k}, [], size(A{k}, 3))' * between;
    end
end

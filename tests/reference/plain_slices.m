function slices = plain_slices(left, picks, right, values, count, ridge)
    % The slices for which left(:, e)' * slices(:, :, picks(e)) * right(:, e) best fits the values.
    slices = zeros(size(left, 1), size(right, 1), count);
    for s = 1:count
        rows = arrayfun(@(e) kron(right(:, e), left(:, e))', find(picks == s), ...
                        'UniformOutput', false);
        A = cat(1, rows{:}, sqrt(ridge) * eye(size(left, 1) * size(right, 1)));
        wanted = [reshape(values(picks == s), [], 1); zeros(size(A, 2), 1)];
        slices(:, :, s) = reshape(A \ wanted, size(left, 1), []);
    end
end

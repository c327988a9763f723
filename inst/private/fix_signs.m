function V = fix_signs(V)
    % Makes the largest entry of each column positive, so that results repeat.
    [~, row] = max(abs(V) >= (1 - 1e-11) * max(abs(V), [], 1), [], 1);
    V = V .* (1 - 2 * (V(sub2ind(size(V), row, 1:size(V, 2))) < 0));
end

function t = times(a, b)
    % TIMES  The product of two tensor trains, entry by entry. The ranks multiply; see round.
    if is_number(a) || is_number(b)
        t = a * b;
        return
    end
    [A, B] = matched_cores(a, b);
    count = cellfun('prodofsize', A) .* cellfun('prodofsize', B) ./ mode_sizes(A);
    mpstensor.internal.check_room(8 * (2 - (isreal(a) && isreal(b))) * sum(count), 'this product');

    t = a;
    t.cores = balanced(cellfun(@kron_of_slices, A, B, 'UniformOutput', false), 0);
end

function C = kron_of_slices(A, B)
    [left, count, right] = size(A);
    C = reshape(A, left, 1, count, right) .* reshape(B, 1, size(B, 1), count, 1, []);
    C = reshape(C, left * size(B, 1), count, []);
end

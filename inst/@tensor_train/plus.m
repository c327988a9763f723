function t = plus(a, b)
    % PLUS  The sum of two tensor trains, or of a train and a number. The ranks add up; see round.
    if is_number(a)
        a = constant_like(b, a);
    elseif is_number(b)
        b = constant_like(a, b);
    end
    [A, B] = matched_cores(a, b);
    r = cellfun('size', A, 1) + cellfun('size', B, 1);
    mpstensor.internal.check_room(8 * sum(r .* mode_sizes(A) .* [r(2:end), 2]), 'this sum');

    % Each slice has the two trains' slices on its diagonal. The outer ranks are then summed away.
    t = a;
    t.cores = cellfun(@on_diagonal, A, B, 'UniformOutput', false);
    t.cores{1} = sum(t.cores{1}, 1);
    t.cores{end} = sum(t.cores{end}, 3);
    t.cores = balanced(t.cores, 0);
end

function t = constant_like(t, value)
    t.cores = arrayfun(@(n) ones(1, n), mode_sizes(t.cores), 'UniformOutput', false);
    t = value * t;
end

function C = on_diagonal(A, B)
    [left, count, right] = size(A);
    C = zeros(left + size(B, 1), count, right + size(B, 3));
    C(1:left, :, 1:right) = A;
    C(left + 1:end, :, right + 1:end) = B;
end

function A = full(t)
    % FULL  The array that a tensor train stands for.
    %
    %   A = full(t)
    %
    % An array that would not fit the memory is an error. Index the train to see a part of it.
    sizes = mode_sizes(t.cores);
    bytes = 8 * (2 - isreal(t));
    mpstensor.internal.check_room(bytes * prod(sizes), 'the full array');

    % Two halves of about equal size are multiplied out, so that only the last product is large.
    [~, split] = min(abs(cumsum(log(sizes)) - sum(log(sizes)) / 2));
    r = ranks(t);
    halves = max(prod(sizes(1:split)), prod(sizes(split + 1:end)) * r(split + 1));
    mpstensor.internal.check_room(bytes * 2 * halves * max(r), 'the full array');
    [left, left_exponent] = multiply_out(t.cores(1:split));
    [right, right_exponent] = multiply_out(t.cores(split + 1:end));

    % Each half takes half of the scale, which spares a pass over the result.
    exponent = left_exponent + right_exponent;
    left = shifted(reshape(left, [], r(split + 1)), floor(exponent / 2));
    right = shifted(reshape(right, r(split + 1), []), ceil(exponent / 2));
    A = reshape(left * right, [sizes, 1]);
end

% The product of some cores is M * 2^exponent.
function [M, exponent] = multiply_out(C)
    [M, exponent] = deal(1, 0);
    for k = 1:numel(C)
        rank = size(C{k}, 1);
        if k == 1
            M = C{k};
        else
            M = reshape(M, [], rank) * reshape(C{k}, rank, []);
        end
        [~, step] = log2(norm(M(:), Inf));
        M = shifted(M, -step);
        exponent = exponent + step;
    end
end

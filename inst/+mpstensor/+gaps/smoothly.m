function Y = smoothly(X, weights, couplings, tension)
    % The filling of an array's NaN entries that bends least; see src/core/gaps/smooth.h. `weights`
    % and `couplings` have an entry for each mode.
    %
    % Conjugate gradients are slow to cross a wide hole. So they start from the filling of an array
    % of half the size, and the time is in proportion to the entries, whatever the holes.
    steps = 40;
    sizes = size(X);
    is_known = ~isnan(X);
    if all(is_known(:))
        Y = X;
        return
    end

    % Only the modes that hold the entries together most are halved.
    is_halved = sizes > 2 & weights >= max([weights(sizes > 2), 0]) / 3;
    sums = X;
    sums(~is_known) = 0;
    if any(is_halved)
        coarse = halved(sums, is_halved) ./ halved(is_known, is_halved);
        coarse = mpstensor.gaps.smoothly(coarse, weights ./ 4.^is_halved, couplings, tension);
        doubling = arrayfun(@(m) {ceil((1:sizes(m)) / 2^is_halved(m))}, 1:numel(sizes));
        Y = coarse(doubling{:});
    else
        Y = repmat(sum(sums(:)) / nnz(is_known), sizes);
    end
    Y(is_known) = X(is_known);
    Y(:) = mpstensor_core('gaps', 'smooth', X, Y, weights, couplings, tension, steps);
end

% The sums of pairs of neighbours. The last of an odd count stays alone.
function A = halved(A, is_halved)
    sizes = size(A);
    for m = find(is_halved)
        A = reshape(A, prod(sizes(1:m - 1)), sizes(m), []);
        pairs = floor(sizes(m) / 2);
        A = cat(2, A(:, 1:2:2 * pairs, :) + A(:, 2:2:end, :), A(:, 2 * pairs + 1:end, :));
        sizes(m) = size(A, 2);
    end
    A = reshape(A, sizes);
end

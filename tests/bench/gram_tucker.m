function R = gram_tucker(X, ranks, sweeps, centred)
    % HOOI, or centred MPCA, for samples of three modes in good plain Octave: the data are never
    % permuted whole, and a sweep reads them twice.
    if centred
        X = X - mean(X, 4);
    end
    fit = @(gram, n) leading_eigenvectors(gram, @(~) ranks(n));
    [second, third] = deal(0);
    step = ceil(2^17 / prod(size(X, 1:3)));
    for first = 1:step:size(X, 4)
        block = X(:, :, :, first:min(first + step - 1, end));
        second = second + square(unfold(block, 2));
        third = third + square(unfold(block, 3));
    end
    U = {[], fit(second, 2), fit(third, 3)}; % the first sweep finds mode 1 from these
    slabs = reshape(X, size(X, 1), [], size(X, 4));
    for sweep = 1:sweeps
        both = kron(U{3}, U{2});
        Y = zeros(size(X, 1), size(both, 2), size(X, 4));
        for k = 1:size(X, 4)
            Y(:, :, k) = slabs(:, :, k) * both;
        end
        U{1} = fit(square(Y(:, :)), 1);
        Y = reshape(U{1}' * X(:, :), [ranks(1), size(X, 2:4)]);
        U{2} = fit(square(unfold(times_mode(Y, U{3}', 3), 2)), 2);
        Y = times_mode(Y, U{2}', 2);
        U{3} = fit(square(unfold(Y, 3)), 3);
    end
    R = times_mode(Y, U{3}', 3);
end

function gram = square(W)
    gram = W * W';
end

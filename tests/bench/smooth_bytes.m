function X = smooth_bytes(sizes)
    % Seeded 8-bit samples whose singular values fall as 1 / k in each mode.
    randn('state', 1);
    X = zeros(prod(sizes(1:end - 1)), sizes(end), 'uint8');
    step = ceil(2^20 / size(X, 1));
    for first = 1:step:sizes(end)
        which = first:min(first + step - 1, sizes(end));
        block = randn([sizes(1:end - 1), numel(which)]);
        for n = 1:numel(sizes) - 1
            block = cumsum(block, n) / sqrt(sizes(n) / 2);
        end
        X(:, which) = reshape(128 + 40 * block, [], numel(which));
    end
    X = reshape(X, sizes);
end

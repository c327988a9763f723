function W = plain_window(X, sizes, centre)
    % One window of an array that is mirrored past its edges. `centre` has the cut modes alone.
    subscripts = repmat({':'}, size(sizes));
    cut = find(isfinite(sizes));
    for i = 1:numel(cut)
        n = size(X, cut(i));
        mirrored = [n:-1:1, 1:n, n:-1:1];
        first = n + centre(i) - floor(sizes(cut(i)) / 2);
        subscripts{cut(i)} = mirrored(first:first + sizes(cut(i)) - 1);
    end
    W = X(subscripts{:});
end

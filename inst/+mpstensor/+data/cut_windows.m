function W = cut_windows(windows, centres)
    % The windows about some centres, as an array with the samples last. `windows` has the `array`
    % and the `size` of mpstensor.data.window_source.
    extents = size(windows.array, 1:numel(windows.size));
    sample_size = min(windows.size, extents);
    count = size(centres, 1);
    cut = find(isfinite(windows.size));
    spanned = cut(1):cut(end);

    % Each window's places among the modes from the first cut one to the last: a column a window.
    places = ones(1, count);
    stride = 1;
    for m = spanned
        along = (1:sample_size(m))';
        if any(m == cut)
            along = along + centres(:, m == cut)' - 1 - floor(sample_size(m) / 2);
            along = max(along, 1 - along); % mirrored at the start
            along = min(along, 2 * extents(m) + 1 - along); % and at the end
        end
        places = reshape(places, size(places, 1), 1, count) + ...
                 stride * reshape(along - 1, 1, sample_size(m), []);
        places = reshape(places, size(places, 1) * sample_size(m), count);
        stride = stride * extents(m);
    end

    % The modes before and after those are copied whole.
    before = prod(extents(1:cut(1) - 1));
    A = reshape(windows.array, before, stride, []);
    W = reshape(A(:, places(:), :), before * size(places, 1), count, size(A, 3));
    W = reshape(permute(W, [1, 3, 2]), [sample_size, count]);
    if ~isreal(windows.array)
        W = complex(W);
    end
end

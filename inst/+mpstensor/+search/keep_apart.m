function subset = keep_apart(subset, seed)
    % A split subset of windows, less those that overlap a window of another fold. Each fold can
    % then train on all the others, as it does for any samples.
    windows = subset.input.windows;
    sizes = windows.size(isfinite(windows.size));
    fold = subset.split.fold;

    % In a random order, but rare classes early, each window that is left clears its surroundings.
    place = mpstensor.data.place_in_class(subset.index, [seed, 5]);
    [~, order] = sort(place);
    is_kept = true(size(fold));
    for k = order'
        if is_kept(k)
            is_near = all(abs(windows.centres - windows.centres(k, :)) < sizes, 2);
            is_kept(is_near & fold ~= fold(k)) = false;
        end
    end

    % A class that lost all its windows keeps one, and what that overlaps is not held out.
    is_lost = accumarray(subset.index, is_kept) == 0;
    is_spared = place == 1 & is_lost(subset.index);
    may_be_held = ~mpstensor.data.overlapping(windows, windows.centres, ...
                                              windows.centres(is_spared, :));
    rows = find(is_kept | is_spared);

    split = subset.split;
    [~, ~, split.fold] = unique(fold(rows));
    subset = mpstensor.data.subset(subset, rows);
    subset.split = mpstensor.search.mark_held(split, subset, may_be_held(rows));
end

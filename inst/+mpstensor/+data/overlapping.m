function overlaps = overlapping(windows, centres, others)
    % For each row of `centres`, whether its window shares an entry with that of any of `others`.
    sizes = windows.size(isfinite(windows.size));
    count = size(centres, 1);
    overlaps = false(count, 1);
    if count == 0 || isempty(others)
        return
    end

    % The others are marked on a grid that has a line only where some centre lies.
    lines = cell(size(sizes));
    places = [centres; others];
    for m = 1:numel(sizes)
        [lines{m}, ~, places(:, m)] = unique(places(:, m));
    end
    extents = cellfun('length', lines);
    places = (places - 1) * cumprod([1, extents(1:end - 1)])' + 1;
    is_reached = false(prod(extents), 1);
    is_reached(places(count + 1:end)) = true;

    % Along each mode in turn, the marks spread to the lines that are less than a window away.
    for m = 1:numel(sizes)
        marks = reshape(is_reached, prod(extents(1:m - 1)), extents(m), []);
        sums = cat(2, zeros(size(marks, 1), 1, size(marks, 3)), cumsum(marks, 2));
        [~, before] = histc(lines{m} - sizes(m), [-Inf; lines{m}; Inf]);
        [~, within] = histc(lines{m} + sizes(m) - 1, [-Inf; lines{m}; Inf]);
        is_reached = sums(:, within, :) > sums(:, before, :);
    end
    overlaps(:) = is_reached(places(1:count));
end

function tile = number_tiles(windows, least_width)
    % The number of the tile in which each window's centre lies, as a column.
    %
    % Tiles shrink until there are many, so that every fold has its share of each class. But the
    % windows about a held-out tile cannot train, so a tile stays `least_width` windows wide, unless
    % that leaves too few.
    most_tiles = 80;
    enough_tiles = 9;

    sizes = windows.size(isfinite(windows.size));
    places = windows.centres - min(windows.centres, [], 1);
    extents = max(places, [], 1) + 1;
    width = max(extents ./ sizes);
    while true
        counts = min(max(round(extents ./ (width * sizes)), 1), extents);
        tiles = floor(places .* counts ./ extents) * cumprod([1, counts(1:end - 1)])';
        [used, ~, tile] = unique(tiles);
        is_narrow = width <= least_width && numel(used) >= enough_tiles;
        if is_narrow || numel(used) >= most_tiles || isequal(counts, extents)
            break
        end
        width = max(0.85 * width, least_width * (width > least_width));
    end
    tile = tile(:);
end

function points = grid_points(lines, numbers)
    % A row for each of some points of a grid, which are numbered as an array's entries are. `lines`
    % has the grid's positions along each mode.
    subscripts = cell(size(lines));
    [subscripts{:}] = ind2sub([cellfun('length', lines), 1], numbers(:));
    points = zeros(numel(numbers), numel(lines));
    for m = 1:numel(lines)
        points(:, m) = lines{m}(subscripts{m});
    end
end

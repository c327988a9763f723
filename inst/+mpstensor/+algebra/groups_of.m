function groups = groups_of(keys)
    % A row of cells, each with the numbers of the rows that are equal. NaN counts as a value.
    keys(isnan(keys)) = -1;
    [~, ~, group] = unique(keys, 'rows');
    groups = arrayfun(@(g) find(group(:)' == g), 1:max(group), 'UniformOutput', false);
end

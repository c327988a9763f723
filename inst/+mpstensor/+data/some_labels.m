function list = some_labels(list, rows, count, name)
    % Some rows of labels, targets or groups, of which there must be `count`, as a row or a column.
    if isrow(list) && count > 1
        list = list(:);
    end
    if size(list, 1) ~= count
        error('mpstensor:labelCount', 'there are %d %s for %d samples', size(list, 1), name, count);
    end
    list = list(rows, :);
end

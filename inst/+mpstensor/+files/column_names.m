function text = column_names(table, columns)
    % Some columns of a table, for a message.
    names = arrayfun(@(column) {sprintf('column %d', column)}, columns(1:min(12, end)));
    for i = find(~cellfun('isempty', table.names(columns(1:numel(names)))))
        names{i} = sprintf('%s (''%s'')', names{i}, table.names{columns(i)});
    end
    text = strjoin(reshape(names, 1, []), ', ');
    if numel(columns) > 12
        text = sprintf('%s and %d more', text, numel(columns) - 12);
    end
end

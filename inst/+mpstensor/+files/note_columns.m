function note_columns(table, roles)
    % Notes whether a table had a header, and what became of each column that is no feature. For
    % the roles, see mpstensor.files.table_layout. `table.file` may be a cellstr.
    if all(cellfun('isempty', table.names))
        mpstensor.files.note(table.file, 'no header was found, so the first row is data');
    else
        mpstensor.files.note(table.file, 'a header names the columns, from ''%s'' to ''%s''', ...
                             table.names{[1, end]});
    end

    kept = find(roles == ' ');
    roles(kept(mpstensor.files.column_roles(table.names(kept)) ~= ' ')) = 'o';
    fates = {'o', 'kept %s as data: its values do not fit the role that its name suggests'
             'L', 'the labels are in %s'
             'G', 'the groups are in %s'
             'N', 'the samples'' names are in %s'
             'l', 'left out %s, called as labels are'
             'g', 'left out %s, called as groups are'
             'n', 'left out %s, which names or numbers the rows'
             'c', 'left out %s, which only counts the rows'
             't', 'left out %s, which is the time'
             'a', 'left out %s, which only rises or falls, and so is an axis'
             'w', 'left out %s, which holds words'
             'x', 'left out %s, which the other samples lack'};
    for fate = fates(ismember([fates{:, 1}], roles), :)'
        mpstensor.files.note(table.file, fate{2}, ...
                             mpstensor.files.column_names(table, find(roles == fate{1})));
    end
end

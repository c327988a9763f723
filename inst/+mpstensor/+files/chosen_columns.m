function columns = chosen_columns(table, chosen, option)
    % The columns of a table that an option gives by their names or numbers.
    count = numel(table.names);
    if isnumeric(chosen)
        columns = chosen(:)';
        is_known = ismember(columns, 1:count);
    else
        keys_of = @(names) mpstensor.data.name_keys(lower(strtrim(names)));
        [is_known, columns] = ismember(keys_of(reshape(cellstr(chosen), 1, [])), ...
                                       keys_of(table.names));
    end
    if ~all(is_known)
        error('mpstensor:variable', '''%s'' is %s, but %s has %s', option, ...
              mpstensor.describe(chosen), table.file, mpstensor.files.column_names(table, 1:count));
    end
end

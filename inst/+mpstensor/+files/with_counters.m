function roles = with_counters(table, roles, options)
    % The roles of a table's columns, with those marked that only name or count its rows. A fit that
    % knows only its number of features may need them, and then they stay.
    is_measured = @(column) numel(unique(table.values(column, :))) > numel(table.lines) / 2 && ...
                            any(table.kinds(column, :) >= table.is.whole);
    has_targets = options.wants_targets || any(arrayfun(is_measured, find(roles == 'l')));
    is_id = roles == ' ' & are_ids(table);
    is_counter = roles == ' ' & ~is_id & are_counters(table, has_targets);
    if nnz(roles == ' ' & ~is_id & ~is_counter) < prod(options.wanted.sample_size)
        return
    end
    roles(is_id) = 'n';
    roles(is_counter) = 'c';

    % Ages and years may follow each other too.
    is_named = ~cellfun('isempty', table.names);
    for column = find(is_counter & is_named & min(table.values, [], 2)' > 1 & any(roles == ' '))
        mpstensor.files.doubt('sortedColumn', ...
                              ['in %s, %s goes in steps of 1, and is left out as a count of ' ...
                               'the rows. To keep it, give the numbers as an array'], ...
                              table.file, mpstensor.files.column_names(table, column));
    end
end

% Columns such as PassengerId and record_id, if their whole numbers all differ.
function is_id = are_ids(table)
    names = mpstensor.internal.as_valid_text(table.names);
    is_id = ~cellfun('isempty', regexp(names, '([a-z]I|[-_ .][iI])[dD]$', 'once'));
    for column = find(is_id)
        values = table.values(column, :);
        is_id(column) = ~any(mod(values, 1) ~= 0) && numel(unique(values)) == numel(values);
    end
end

% A counter gives the class away where the rows are sorted by it. It may have lost some rows, and
% the first column may have been shuffled since. Years or doses may serve to predict a number.
function is_counter = are_counters(table, has_targets)
    count = numel(table.lines);
    is_counter = false(size(table.names));
    start = diff(table.values(:, 1:min(end, 6)), 1, 2);
    may_count = (all(start > 0, 2) | all(start < 0, 2))';
    may_count(1) = true;
    for column = find(may_count & count >= 6)
        values = table.values(column, :);
        steps = diff(values);
        if column == 1 && max(values) - min(values) == count - 1 && count >= 20
            steps = diff(sort(values));
        end
        counts = (all(steps > 0) || all(steps < 0)) && mean(abs(steps) == 1) > 0.7;
        is_counter(column) = counts && ~any(mod(values, 1)) && (~has_targets || min(values) <= 1);
    end
end

function roles = table_roles(table, trusts_names)
    % A row of letters for what a table's columns hold; see mpstensor.files.table_layout. A column
    % has the role that its name suggests only if its values fit, unless one `trusts_names`.
    roles = mpstensor.files.column_roles(table.names)';
    is_words = any(table.kinds == table.is.text, 2)';
    kinds = table.kinds(is_words, :);
    is_words(is_words) = sum(kinds == table.is.text, 2) > sum(kinds >= table.is.whole, 2);
    if ~trusts_names
        for column = find(roles ~= ' ' & ~is_words)
            if ~fits_role(table, column, roles)
                roles(column) = ' ';
            end
        end
    end
    roles((roles == ' ' | roles == 't') & is_words) = 'w';

    % pandas and R number the rows in a first column with no name.
    if isempty(table.names{1}) && ~all(cellfun('isempty', table.names))
        roles(1) = 'n';
    end
end

function fits = fits_role(table, column, roles)
    values = table.values(column, ~isnan(table.values(column, :)));
    is_whole = all(values == round(values));
    name = table.names{column};
    switch roles(column)
        case 'n'
            fits = is_whole && could_number_rows(table, name, values, roles);
        case 'g'
            fits = is_whole || numel(unique(values)) <= numel(values) / 2;
        case 't'
            % A clock may stand or slip now and then. T is one only if it is alone and runs evenly.
            steps = diff(values);
            fits = abs(sum(sign(steps))) >= 0.8 * nnz(steps);
            if strcmp(name, 'T')
                fits = nnz(roles == 't') == 1 && all(steps > 0.8 * abs(mean(steps)));
            end
        otherwise
            fits = true;
    end
end

% An index may be a finger, and a sample or a scan a reading. As row numbers they are sorted; or
% they all differ, and lie close together or among fractions.
function yes = could_number_rows(table, name, values, roles)
    is_vague = mpstensor.internal.match_names({name}, '^[# ]*(index|row|sample|image|scan)s? *$');
    if ~is_vague || issorted(values)
        yes = true;
        return
    end
    others = table.values(roles == ' ', 1:min(end, 20));
    is_close = max(values) - min(values) < 10 * numel(values);
    yes = numel(unique(values)) == numel(values) && (is_close || mean(mod(others(:), 1) > 0) > 0.5);
end

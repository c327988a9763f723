function values = table_numbers(table, columns)
    % Some columns of a table as columns x rows of numbers, with NaN for gaps. A cell that is no
    % number, or that could be two, is an error that names its line.
    is = table.is;
    kinds = table.kinds(columns, :);
    where = @(marks) place_of(table, columns, marks);
    has = false(1, is.grouped_comma);
    for kind = is.text:max(kinds(:))
        has(kind) = any(kinds(:) == kind);
    end
    if has(is.text)
        mpstensor.files.refuse(table.file, '%s, is no number. Numbers must have no unit', ...
                               where(kinds == is.text));
    end

    % Beside 1,234.5, the number 1,234 has thousands too.
    values = table.values(columns, :);
    points = [is.point, is.grouped_point, is.point_or_thousands];
    commas = [is.comma, is.grouped_comma, is.comma_or_thousands];
    for marks = [points, commas; commas, points]'
        if has(marks(2)) && has(marks(6))
            values(kinds == marks(6)) = round(1000 * values(kinds == marks(6)));
            has(marks(6)) = false;
        end
    end
    if any(has(points)) && any(has(commas))
        mpstensor.files.refuse(table.file, ...
                               ['%s, has a decimal comma, and %s, a point. Save it with one ' ...
                                'decimal mark, and none between thousands'], ...
                               where(ismember(kinds, commas(has(commas)))), ...
                               where(ismember(kinds, points(has(points)))));
    end

    % Where semicolons separate, commas are decimal marks, and points may part thousands.
    doubtful = [];
    if table.separator == ';' && ~any(has(points(1:2))) && has(is.whole)
        doubtful = is.point_or_thousands;
    elseif table.separator ~= ';' && ~any(has(commas(1:2)))
        doubtful = is.comma_or_thousands;
    end
    if any(has(doubtful))
        mpstensor.files.refuse(table.file, ...
                               ['%s, could be thousands or a fraction. Save it with commas ' ...
                                'between the fields, decimal points, and no mark between ' ...
                                'thousands'], where(kinds == doubtful));
    end
end

function text = place_of(table, columns, marks)
    [column, row] = find(marks, 1);
    texts = table.texts(columns(column));
    text = sprintf('''%s'', in line %d of %s', texts{row}, table.lines(row), ...
                   mpstensor.files.column_names(table, columns(column)));
end

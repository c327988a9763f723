function values = table_numbers(table, columns)
    % Some columns of a table as columns x rows of numbers, with NaN for gaps. A cell that is no
    % number, or that could be two, is an error that names its line.
    is = table.is;
    kinds = table.kinds(columns, :);
    where = @(marks) place_of(table, columns, marks);
    has = @(kind) any(kinds(:) == kind);
    if has(is.text)
        mpstensor.files.refuse(table.file, ...
                               ['%s, is no number. Numbers must have no unit and no mark ' ...
                                'between thousands'], where(kinds == is.text));
    end

    has_points = has(is.point) || has(is.point_or_thousands);
    has_commas = has(is.comma) || has(is.comma_or_thousands);
    if has_points && has_commas
        mpstensor.files.refuse(table.file, ...
                               ['%s, has a comma, and %s, a point. Save it with one decimal ' ...
                                'mark, and none between thousands'], ...
                               where(kinds == is.comma | kinds == is.comma_or_thousands), ...
                               where(kinds == is.point | kinds == is.point_or_thousands));
    end

    % Where semicolons separate, commas are decimal marks, and points may part thousands.
    if table.separator == ';' && ~has(is.point) && has(is.whole)
        doubtful = is.point_or_thousands;
    elseif table.separator ~= ';' && ~has(is.comma)
        doubtful = is.comma_or_thousands;
    else
        doubtful = NaN;
    end
    if has(doubtful)
        mpstensor.files.refuse(table.file, ...
                               ['%s, could be thousands or a fraction. Save it with commas ' ...
                                'between the fields, decimal points, and no mark between ' ...
                                'thousands'], where(kinds == doubtful));
    end
    values = table.values(columns, :);
end

function text = place_of(table, columns, marks)
    [column, row] = find(marks, 1);
    texts = table.texts(columns(column));
    text = sprintf('''%s'', in line %d of %s', texts{row}, table.lines(row), ...
                   mpstensor.files.column_names(table, columns(column)));
end

function [labels, is_blank] = table_labels(table, columns, form)
    % Some columns of a table as labels, a row each: numbers if they all are, or else a cellstr.
    % `is_blank` marks the rows that have none. Codes that look like numbers are given the `form`
    % 'text' or 'numbers'; with '', see mpstensor.files.as_codes.
    kinds = table.kinds(columns, :);
    is_number = kinds >= table.is.whole;
    is_text = kinds == table.is.text;

    % A few words among many fractions are slips, and would make a class of every value.
    is_measured = nnz(kinds > table.is.whole) > 2 * nnz(is_text);
    if ~isscalar(columns) || ...
       (~strcmp(form, 'text') && (is_measured || (any(is_number) && ~any(is_text))))
        labels = mpstensor.files.table_numbers(table, columns)';
        is_blank = any(isnan(labels), 2);
        if isscalar(columns) && isempty(form)
            labels = mpstensor.files.as_codes(labels, table.lengths(columns, :)', ...
                                              @() table.texts(columns));
        end
    else
        labels = strtrim(table.texts(columns));
        is_blank = cellfun('isempty', labels) | strcmpi(labels, 'n/a') | strcmp(labels, '#N/A');
    end
end

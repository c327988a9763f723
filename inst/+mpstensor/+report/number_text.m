function text = number_text(form, value)
    % A number for a table's cell, in a form of sprintf. NaN leaves the cell empty.
    text = '';
    if ~isnan(value)
        text = sprintf(form, value);
    end
end

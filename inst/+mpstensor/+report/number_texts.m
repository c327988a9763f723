function texts = number_texts(form, values)
    % Numbers as a column of a table, in a form of sprintf. NaN leaves its cell empty.
    texts = arrayfun(@(value) {sprintf(form, value)}, values(:));
    texts(isnan(values)) = {''};
end

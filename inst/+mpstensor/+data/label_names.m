function texts = label_names(classes)
    % Classes of any type as a cellstr column.
    if ischar(classes) || iscell(classes)
        texts = cellstr(classes);
    elseif isa(classes, 'uint64')
        texts = arrayfun(@(x) sprintf('%u', x), classes(:), 'UniformOutput', false);
    elseif isinteger(classes)
        texts = arrayfun(@(x) sprintf('%d', x), classes(:), 'UniformOutput', false);
    else
        % Fractions that differ only by rounding get one name, but long IDs keep all their digits.
        texts = arrayfun(@(x) sprintf('%.*g', 15 + 2 * (x == round(x)), x), classes(:), ...
                         'UniformOutput', false);
    end
end

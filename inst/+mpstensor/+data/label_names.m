function texts = label_names(classes)
    % Classes of any type as a cellstr column.
    if ischar(classes) || iscell(classes)
        texts = cellstr(classes);
    elseif isinteger(classes)
        texts = arrayfun(@(x) sprintf('%d', x), classes(:), 'UniformOutput', false);
    else
        texts = arrayfun(@(x) sprintf('%.15g', x), classes(:), 'UniformOutput', false);
    end
end

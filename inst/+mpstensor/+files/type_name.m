function name = type_name(kind, width)
    % The type of a signed ('i'), unsigned ('u') or floating ('f') number of so many bytes, or ''.
    name = '';
    if kind == 'i' && any(width == [1, 2, 4, 8])
        name = sprintf('int%d', 8 * width);
    elseif kind == 'u' && any(width == [1, 2, 4, 8])
        name = sprintf('uint%d', 8 * width);
    elseif kind == 'f' && any(width == [2, 4, 8])
        names = {'half', 'single', 'double'};
        name = names{log2(width)};
    end
end

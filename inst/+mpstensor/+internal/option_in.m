function value = option_in(pairs, name)
    % The value that some unchecked inputs give an option, or [].
    is_name = cellfun(@(x) ischar(x) && isrow(x) && strcmpi(x, name), pairs(1:end - 1));
    value = [];
    if any(is_name)
        value = pairs{find(is_name, 1, 'last') + 1};
    end
end

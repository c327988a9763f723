function yes = is_number(x)
    % Whether an operand is one number, which must then be finite.
    yes = (isnumeric(x) || islogical(x)) && isscalar(x);
    if yes && ~isfinite(x)
        error('mpstensor:nonFinite', 'a train cannot hold %s; numbers must be finite', num2str(x));
    end
end

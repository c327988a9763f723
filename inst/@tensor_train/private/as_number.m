function x = as_number(fraction, exponent, name)
    % fraction * 2^exponent, with a warning if no double is that large or that small.
    x = shifted(fraction, exponent);
    if fraction ~= 0 && (x == 0 || isinf(x))
        warning('mpstensor:overflow', ...
                ['the %s is about 2^%.0f, beyond the range of a double; [f, e] = %s(...) ' ...
                 'gives it as f * 2^e'], name, exponent + log2(abs(fraction)), name);
    end
end

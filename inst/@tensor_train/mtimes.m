function t = mtimes(a, b)
    % MTIMES  A tensor train times a number.
    if is_number(a)
        [t, factor] = deal(b, full(double(a)));
    elseif is_number(b)
        [t, factor] = deal(a, full(double(b)));
    else
        error('mpstensor:dataClass', ...
              '* takes a train and a number; .* multiplies two trains entry by entry');
    end
    [~, exponent] = log2(abs(factor));
    t.cores{end} = shifted(factor, -exponent) * t.cores{end};
    t.cores = balanced(t.cores, exponent);
end

function t = uminus(t)
    % UMINUS  A tensor train with the opposite sign.
    t.cores{end} = -t.cores{end};
end

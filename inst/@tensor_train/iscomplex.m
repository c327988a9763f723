function yes = iscomplex(t)
    % ISCOMPLEX  Whether any core of a tensor train is complex.
    yes = ~isreal(t);
end

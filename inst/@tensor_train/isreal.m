function yes = isreal(t)
    % ISREAL  Whether all cores of a tensor train are real.
    yes = all(cellfun('isreal', t.cores));
end

function r = ranks(t)
    % RANKS  The ranks of a tensor train, as a row with a 1 at each end.
    %
    %   r = ranks(t)
    r = [cellfun('size', t.cores, 1), 1];
end

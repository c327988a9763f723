function t = conj(t)
    % CONJ  The complex conjugate of a tensor train.
    t.cores = cellfun(@conj, t.cores, 'UniformOutput', false);
end

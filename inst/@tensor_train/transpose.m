function t = transpose(t)
    % TRANSPOSE  A tensor train of a matrix, with its rows and columns exchanged.
    if ndims(t) > 2
        error('mpstensor:dataClass', 'a train of %d modes has no transpose', ndims(t));
    end
    t.cores(end + 1:2) = {1};
    t.cores = {permute(t.cores{2}, [3, 2, 1]), permute(t.cores{1}, [3, 2, 1])};
end

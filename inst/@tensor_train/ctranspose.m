function t = ctranspose(t)
    % CTRANSPOSE  The conjugate transpose of a tensor train of a matrix.
    t = conj(transpose(t));
end

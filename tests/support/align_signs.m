function A = align_signs(A, B)
    % Flips the columns of A that point away from those of B.
    A = A .* sign(sum(A .* B, 1));
end

function U = leading_eigenvectors(gram, rule)
    % The left singular vectors that the rule keeps, from a Gram matrix.
    [U, values] = eig(gram, 'vector');
    U = U(:, end:-1:end - rule(sqrt(max(flip(values), 0))) + 1);
end

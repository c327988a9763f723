function F = cores_as_rows(cores, order)
    % Cores of this order as a matrix with one row each.
    F = reshape(cores, prod(size(cores, 1:order)), []).';
end

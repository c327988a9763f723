function [U, relative_error] = leading_vectors_of(M, tolerance, most)
    % The fewest left singular vectors of a matrix that leave a relative error within the tolerance.
    [C, relative_error] = mpstensor_core('train', 'array', M, tolerance, [most, 1]);
    U = reshape(C{1}, size(M, 1), []);
end

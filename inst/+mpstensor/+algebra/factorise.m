function [a, b] = factorise(name, A, varargin)
    % [a, b] = name(A, ...) for 'chol', 'eig', 'inv' or 'qr', on one thread unless A is large.
    %
    % BLAS threads wait for each other at every step of these. They gain little on a small matrix,
    % and where another program has one of the processors, they take many times as long.
    if min(size(A)) <= 1500
        [a, b] = mpstensor_core('alone', name, A, varargin{:});
    else
        [a, b] = feval(name, A, varargin{:});
    end
end

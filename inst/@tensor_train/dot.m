function [x, exponent] = dot(a, b)
    % DOT  The inner product of two tensor trains: the sum over all entries of conj(a) .* b.
    %
    %   x = dot(a, b)
    %   [f, e] = dot(a, b)
    %
    % The second form gives it as f * 2^e, which no order of train takes out of range.
    mpstensor.internal.check_inputs(nargin, 2, 2, 'x = dot(a, b)');
    [A, B] = matched_cores(a, b);
    [x, exponent] = mpstensor_core('train', 'dot', A, B);
    if nargout < 2
        x = as_number(x, exponent, 'dot');
    end
end

function [x, exponent] = norm(t, kind)
    % NORM  The Frobenius norm of a tensor train.
    %
    %   x = norm(t)
    %   [f, e] = norm(t)
    %
    % It is found by QR, so norm(a - b) is right down to the rounding of a and b themselves. The
    % second form gives it as f * 2^e, which no order of train takes out of range.
    if nargin > 1
        mpstensor.check_value('the kind of norm', kind, {'fro'});
    end
    [x, exponent] = mpstensor_core('train', 'norm', t.cores);
    if nargout < 2
        x = as_number(x, exponent, 'norm');
    end
end

function t = mrdivide(t, divisor)
    % MRDIVIDE  A tensor train over a number.
    if ~is_number(divisor) || divisor == 0
        error('mpstensor:dataClass', 'a train can be divided only by a number that is not 0');
    end
    t = t * (1 / double(divisor));
end

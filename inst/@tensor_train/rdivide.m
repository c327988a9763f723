function t = rdivide(t, divisor)
    % RDIVIDE  A tensor train over a number.
    t = mrdivide(t, divisor);
end

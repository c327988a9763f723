function x = shifted(x, exponent)
    % x * 2^exponent, also where that power does not fit a double.
    rest = max(min(exponent, 3000), -3000);
    while rest ~= 0
        step = max(min(rest, 1000), -1000);
        x = x * 2^step;
        rest = rest - step;
    end
end

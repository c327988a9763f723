function t = minus(a, b)
    % MINUS  The difference of two tensor trains, or of a train and a number.
    if is_number(b)
        b = double(b);
    end
    t = a + (-b);
end

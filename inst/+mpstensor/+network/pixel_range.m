function range = pixel_range(least, most)
    % The values of black and white, in pictures that reach from `least` to `most`. Those that fill
    % a good part of a usual scale keep it, so that a dark photograph stays dark.
    range = double([least, most]);
    for white = [1, 255, 65535]
        if range(1) >= 0 && range(2) <= white && diff(range) > white / 2
            range = [0, white];
        end
    end
    if range(1) == range(2)
        range(2) = range(1) + max(abs(range(1)), 1);
    end
end

function values = integers(bytes, offset, width, count, is_big_endian, file)
    % A column of `count` unsigned integers of `width` bytes each, as doubles.
    digits = reshape(double(mpstensor.files.slice(bytes, offset, width * count, file)), width, ...
                     count);
    place_values = 256.^(0:width - 1);
    if is_big_endian
        place_values = place_values(end:-1:1);
    end
    values = (place_values * digits)';
end

function checksum = crc32(bytes)
    % The checksum of zip and PNG, for a few bytes: a column of four, the lowest first.
    table = (0:255)';
    for bit = 1:8
        table = bitxor(floor(table / 2), 3988292384 * mod(table, 2));
    end
    crc = 2^32 - 1;
    for byte = double(bytes(:)')
        crc = bitxor(table(bitxor(mod(crc, 256), byte) + 1), floor(crc / 256));
    end
    checksum = mod(floor((2^32 - 1 - crc) ./ 256.^(0:3)'), 256);
end

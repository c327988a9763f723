function values = as_numbers(bytes, type, is_big_endian)
    % Bytes as a column of numbers of this type. The type 'half' comes back as single.
    if strcmp(type, 'half')
        values = from_halves(double(mpstensor.files.as_numbers(bytes, 'uint16', is_big_endian)));
        return
    end
    host_is_big_endian = typecast(uint8([0, 1]), 'uint16') == 1;
    if is_big_endian ~= host_is_big_endian
        bytes = flip(reshape(bytes, numel(typecast(zeros(1, type), 'uint8')), []), 1);
    end
    values = reshape(typecast(bytes(:), type), [], 1);
end

% One bit of sign, five of exponent and ten of fraction.
function values = from_halves(bits)
    exponent = mod(floor(bits / 1024), 32);
    fraction = mod(bits, 1024) / 1024;
    values = (fraction + (exponent > 0)) .* 2.^(max(exponent, 1) - 15);
    values(exponent == 31) = Inf;
    values(exponent == 31 & fraction > 0) = NaN;
    values(bits >= 32768) = -values(bits >= 32768);
    values = single(values);
end

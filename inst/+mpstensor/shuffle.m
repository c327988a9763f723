function order = shuffle(count, seed)
    % MPSTENSOR.SHUFFLE  A random permutation that depends on its seed alone.
    %
    %   order = mpstensor.shuffle(count, seed)
    %
    % `order` is a column. It is the same in Octave and MATLAB, and the state of rand is neither
    % read nor changed. `seed` is one or more whole numbers.
    %
    % Example:
    %   mpstensor.shuffle(5, 1)
    key = uint64(0);
    for part = [mod(seed, 2^32), floor(seed / 2^32)]
        key = mix(key + uint64(mod(part, 2^32)) + 1);
    end
    [~, order] = sort(mix(bitxor(mix(uint64(1:count)' + key), key)));
end

% MurmurHash3's finaliser, a one-to-one scrambling of 32 bits. No product saturates 64 bits.
function x = mix(x)
    low_bits = uint64(2^32 - 1);
    x = bitand(x, low_bits);
    x = bitand(bitxor(x, bitshift(x, -16)) * uint64(2246822507), low_bits);
    x = bitand(bitxor(x, bitshift(x, -13)) * uint64(3266489909), low_bits);
    x = bitxor(x, bitshift(x, -16));
end

classdef plain_stream < handle
    % A coded stream of doc/compression-format.md. It also keeps the chances of its layers.
    properties
        words
        at = 3
        code
        range = 2^48
        chances = zeros(2, 0)
    end

    methods

        function in = plain_stream(bytes)
            in.words = [double(typecast(bytes(:), 'uint16')); 0; 0; 0];
            in.code = [2^32, 2^16, 1] * in.words(1:3);
        end

        function bit = bit_at(in, split)
            bit = in.code >= split;
            if bit
                in.code = in.code - split;
                in.range = in.range - split;
            else
                in.range = split;
            end
            if in.range < 2^32
                in.at = min(in.at + 1, numel(in.words));
                in.code = 65536 * in.code + in.words(in.at);
                in.range = 65536 * in.range;
            end
        end

        function value = raw(in, count)
            value = 0;
            for i = 1:count
                value = 2 * value + in.bit_at(floor(in.range / 2));
            end
        end

        function bit = by_chance(in, which)
            p = in.chances(1, which);
            seen = in.chances(2, which);
            bit = in.bit_at(floor(in.range / 65536) * bitor(floor(p / 256), 1));
            s = 2^floor(log2(seen + 24));
            if bit
                p = p - floor(p / s);
            else
                p = p + floor((2^24 - 1 - p) / s);
            end
            in.chances(:, which) = [p; min(seen + 1, 128)];
        end

    end
end

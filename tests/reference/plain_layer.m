function layer = plain_layer(in, sizes, has_signs, usual)
    % A layer of doc/compression-format.md in a plain_stream. layer.read(others) gives its next
    % block; `others` is a cell with the two neighbouring blocks, or none.
    if nargin < 4
        usual = {};
    end
    usual = [usual, arrayfun(@(n) {zeros(n, 1)}, sizes(numel(usual) + 1:end))];

    % Each context has 10 chances `more`, and then 3 of `goes_on`.
    E = power_of((0:47) - 2 * low_bits(0:47) - 18);
    odds = [E; repmat(E + 512, 9, 1); repmat(2 * E, 3, 1)];
    first = columns(in.chances);
    in.chances = [in.chances, [1; 0] * floor((2^24 - 1) * 4096 ./ (4096 + odds(:)'))];
    layer.read = @(others) read_block(in, first, sizes, has_signs, usual, others);
end

function p = power_of(h)
    h = min(max(h, -20), 28);
    p = floor((4096 + 1697 * mod(h, 2)) .* 2.^floor((h + 20) / 2) / 1024);
end

function bits = low_bits(c)
    bits = max(floor((c - 20) / 2), 0);
end

function e = eighths(x)
    [fraction, exponent] = log2(x);
    e = 8 * (exponent - 2) + floor(16 * fraction);
end

function r = ratio(usual, index, offset)
    other = index(:) + offset;
    r = power_of(usual(min(max(other, 1), end)) - usual(index(:))) .* ...
        (other >= 1 & other <= numel(usual));
end

function levels = read_block(in, first, sizes, has_signs, usual, others)
    levels = zeros(sizes);
    places = 1:sizes(1);
    strides = cumprod([1, sizes(2:end)]);
    weights = [12, 2];
    size_of = @(levels) min(abs(levels), 32767);
    around = ratio(usual{1}, places, -1) + 3 * 4096 + ratio(usual{1}, places, 1);
    for row = 1:prod(sizes(2:end))
        near = zeros(sizes(1), 1);
        for other = others
            near = near + 2 * size_of(other{1}(:, row));
        end
        [of_rows, halves] = deal(0, usual{1});
        for a = 2:numel(sizes)
            index = mod(floor((row - 1) / strides(a - 1)), sizes(a)) + 1;
            halves = halves + usual{a}(index);
            for back = 1:min(2, index - 1)
                weight = weights(back);
                near = near + weight * size_of(levels(:, row - back * strides(a - 1)));
                of_rows = of_rows + weight * ratio(usual{a}, index, -back);
            end
        end
        divisors = floor(of_rows * around / 4096) + 24 * ratio(usual{1}, places, -1) + ...
                   6 * ratio(usual{1}, places, -2) + 2 * power_of(-halves) + 4 * around * ...
                   ~isempty(others);
        levels(:, row) = read_row(in, first, near, divisors, has_signs);
    end
end

function levels = read_row(in, first, near, divisors, has_signs)
    levels = zeros(size(near));
    reach = max([0, find(near, 1, 'last')]);
    sums = 2 + conv(near, [1; 3; 1], 'same');
    last = [0; 0];
    for i = 0:numel(near) - 1
        c = floor((eighths(sums(i + 1) + [24, 6] * last) - eighths(divisors(i + 1)) + 168) / 4);
        c = min(max(c, 0), 47);
        chances = first + 13 * c;
        is_asked = i == reach || (i > reach && last(1) > 0);
        if is_asked && ~in.by_chance(chances + 11 + (i > 0) + (last(1) > 0))
            return
        end

        high = 0;
        while high < 10 && in.by_chance(chances + 1 + high)
            high = high + 1;
        end
        if high == 10
            k = 0;
            while k < 27 && in.raw(1)
                k = k + 1;
            end
            high = high + 2^k + in.raw(k) - 1;
        end
        level = high * 2^low_bits(c) + in.raw(low_bits(c));
        last = [min(level, 32767); last(1)];
        if has_signs && level > 0 && in.raw(1)
            level = -level;
        end
        levels(i + 1) = level;
    end
end

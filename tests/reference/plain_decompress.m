function [Y, first_block] = plain_decompress(packed)
    % The array in the bytes of tensor_compress, read as doc/compression-format.md says, with
    % complex parts as a first mode. `first_block` has that block's `levels`, `bases` and `step`.
    header_size = double(typecast(packed(5:8), 'uint32'));
    in = plain_stream(packed(9:8 + header_size));
    h = read_header(in);
    Y = zeros(h.sizes, h.class);
    first_block = [];

    at = 12 + header_size;
    for chunk = 1:numel(h.lengths)
        bytes = packed(at + (1:h.lengths(chunk)));
        at = at + h.lengths(chunk) + 4;
        ranges = ranges_of(chunk, h.sides .* h.spans, h.sizes);
        sizes = cellfun(@numel, ranges);
        if numel(bytes) == sizeof(Y(ranges{:}))
            Y(ranges{:}) = reshape(typecast(bytes, h.class), sizes);
        else
            [Y(ranges{:}), first] = read_chunk(plain_stream(bytes), h, sizes);
            if isempty(first_block)
                first_block = first;
            end
        end
    end
end

% The indices of one piece of a tiling.
function [ranges, place] = ranges_of(number, lengths, sizes)
    [place{1:numel(sizes)}] = ind2sub(ceil(sizes ./ lengths), number);
    place = [place{:}];
    ranges = arrayfun(@(k, n, last) {(k - 1) * n + 1:min(k * n, last)}, place, lengths, sizes);
end

function h = read_header(in)
    count = @(~) in.raw(in.raw(6));
    classes = {'double', 'single', 'uint8', 'int8', 'uint16', 'int16', 'uint32', 'int32', ...
               'uint64', 'int64'};
    h.class = classes{count() + 1};
    flags = count();
    h.rounds = bitand(flags, 4) > 0;
    order = count();
    h.lowest = read_entry(in, 'double');
    h.highest = read_entry(in, 'double');
    counts = arrayfun(count, zeros(4, order));
    [h.sizes, h.sides, h.ranks, h.spans] = deal(counts(1, :), counts(2, :), counts(3, :), ...
                                                counts(4, :));
    h.lengths = arrayfun(count, 1:prod(ceil(h.sizes ./ (h.sides .* h.spans))));

    h.axes = unique([find(h.sides >= 8, 1), find(h.sides > 1)], 'stable');
    for a = 1:numel(h.axes) * (flags >= 8)
        [side, rank] = deal(h.sides(h.axes(a)), h.ranks(h.axes(a)));
        h.usual{a} = cumsum(plain_layer(in, [rank, 1], true).read({}));
        h.bases{a} = make_basis(plain_layer(in, [side, rank], true).read({}));
    end

    h.offset = h.lowest * (h.lowest > max(0, h.highest / 2)) + h.highest * ...
               (h.highest < min(0, h.lowest / 2));
    [~, exponent] = log2(max(abs([h.lowest, h.highest] - h.offset)));
    h.scale = 2^min(max(exponent, -900), 1000);
end

function value = read_entry(in, type)
    bytes = arrayfun(@(~) in.raw(8), 1:sizeof(zeros(1, type)));
    value = typecast(uint8(flip(bytes)), type);
end

function x = read_real(in)
    digits = in.raw(24);
    x = digits * 2^(in.raw(12) - 2072);
end

function [X, first_block] = read_chunk(in, h, sizes)
    step = read_real(in);
    width = 0;
    if in.raw(1)
        width = read_real(in);
    end
    has_exact = in.raw(1);
    block_size = [h.sides(h.axes), 1];
    layers = [plain_layer(in, [h.ranks(h.axes), 1], true, h.usual), ...
              plain_layer(in, block_size, true), plain_layer(in, block_size, false)];

    X = zeros(sizes, h.class);
    counts = ceil(sizes ./ h.sides);
    strides = cumprod([1, counts]);
    read = cell(3, prod(counts));
    exact = zeros(1, h.class);
    for number = 1:prod(counts)
        [ranges, place] = ranges_of(number, h.sides, sizes);
        before = number - strides(find(place > 1, 2));
        before = repmat(before, 1, 3 - numel(before));
        read(:, number) = {[], zeros(block_size), zeros(block_size)};
        for kind = find([true, width > 0, has_exact])
            read{kind, number} = layers(kind).read(read(kind, before));
        end

        [levels, corrections, marks] = read{:, number};
        block = cast(hold_entries(restore(levels, step, h) + corrections * width, h), h.class);
        for i = find(marks(:))'
            if marks(i) >= 2
                exact = read_entry(in, h.class);
            end
            block(i) = exact;
        end
        block = ipermute(block, [h.axes, setdiff(1:numel(sizes), h.axes)]);
        X(ranges{:}) = resize(block, cellfun(@numel, ranges));
    end
    first_block = struct('levels', read{1, 1}, 'bases', {h.bases}, 'step', step * h.scale);
end

function values = restore(levels, step, h)
    gain = 2^(26 - floor(floor(log2(max(sumsq(levels(:)), 1))) / 2));
    values = gain * levels;
    for a = numel(h.axes):-1:1
        values = roundb(times_mode(values, h.bases{a}, a));
    end
    values = hold_entries(values * step / gain * h.scale + h.offset, h);
end

function x = hold_entries(x, h)
    x = min(max(x, h.lowest), h.highest);
    if h.rounds
        x = roundb(x);
    end
    if strcmp(h.class, 'single')
        x = double(single(x));
    end
end

function U = make_basis(table)
    n = rows(table);
    fixed = @(x) roundb(2^24 * x) / 2^24;
    unit = @(v) fixed(v / max(sqrt(sumsq(v)), realmin));
    Q = zeros(n, 0);
    for column = table
        upright = @(v) fixed(v - Q * fixed(Q' * v));
        v = upright(unit(column));
        if sqrt(sumsq(v)) < 1 / 32
            [~, least] = min(sumsq(Q, 2));
            v = upright((1:n)' == least);
        end
        Q(:, end + 1) = unit(upright(unit(v)));
    end
    C = fixed(sqrt((2 - (0:n - 1 == 0)) / n) .* cos(pi * (1:2:2 * n)' * (0:n - 1) / (2 * n)));
    U = fixed(C * Q);
end

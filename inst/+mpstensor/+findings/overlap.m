function texts = overlap(dataset)
    % Samples that share a stretch of their values, as windows cut from one recording do, or patches
    % cut from one picture. Samples of one group may.
    texts = {};
    if numel(dataset.index) < 8
        return
    end
    [pairs, where] = find_overlap(dataset);
    if ~isempty(pairs)
        texts = {sprintf('samples overlap along %s do: %s', where, ...
                         mpstensor.findings.about_neighbours(dataset, pairs(1, 1:2)))};
    end
end

% A row for each of some pairs that overlap, if a tenth of the samples do.
function [pairs, where] = find_overlap(dataset)
    sizes = dataset.sample_size;
    modes = find(sizes >= 12);
    short_modes = find(sizes >= 3 & sizes < 12);
    if iscell(dataset.X)
        modes = modes(modes == numel(sizes));
        short_modes = [];
    end

    for mode = modes(1:min(3, end))
        where = sprintf('mode %d, as windows of one recording', mode);
        [lines, read] = lines_along(dataset, mode);
        pairs = shared_stretches(lines, read, dataset.group);
        if isempty(pairs)
            pairs = steady_steps(lines, dataset.group);
        end
        if ~isempty(pairs)
            return
        end
    end

    % The two sides of a small patch are each too short to tell by.
    [pairs, where] = deal([], '');
    [second, first] = find(tril(true(min(numel(short_modes), 4)), -1));
    for side = 1:numel(first)
        sides = short_modes([first(side), second(side)]);
        where = sprintf('modes %d and %d, as patches of one scene', sides);
        pairs = shared_pixels(dataset, sides);
        if ~isempty(pairs)
            return
        end
    end
end

% One line through each sample along a mode, as the columns of a matrix, padded with NaN. read(k)
% gives all of a sample's lines.
function [lines, read] = lines_along(dataset, mode)
    sizes = [dataset.sample_size, 1];
    order = [mode, find((1:numel(sizes)) ~= mode)];
    X = dataset.X;
    if iscell(X)
        read = @(k) reshape(permute(X{k}, order), size(X{k}, mode), []);
        lines = NaN(min(max(cellfun('size', X, mode)), 8 * sizes(mode)), numel(X));
        for k = 1:numel(X)
            whole = read(k);
            kept = 1:min(size(whole, 1), size(lines, 1));
            lines(kept, k) = whole(kept, ceil(end / 2));
        end
        return
    end

    X = reshape(X, prod(sizes), []);
    places = reshape(permute(reshape(1:prod(sizes), sizes), order), sizes(mode), []);
    read = @(k) double(reshape(X(places, k), size(places)));
    middle = ceil((size(places, 2) + sizes(order(2)) * (size(places, 2) > sizes(order(2)))) / 2);
    lines = double(X(places(:, middle), :));
end

%% Exact overlaps, in any order

% A peak in a shared stretch has the same shape in both samples, whatever offset and gain each got.
function pairs = shared_stretches(lines, read, group)
    % Where each line bends most, up and down, in each of up to 12 parts.
    bends = diff(lines(2:end - 1, :), 2);
    part_count = min(floor(size(bends, 1) / 3), 12);
    width = floor(size(bends, 1) / part_count);
    bends = reshape(bends(1:width * part_count, :), width, []);
    [~, highest] = max(bends, [], 1);
    [~, lowest] = min(bends, [], 1);

    [part, samples] = ndgrid(0:part_count - 1, 1:size(lines, 2));
    steps = 2 + [highest, lowest] + width * [part(:); part(:)]';
    samples = [samples(:); samples(:)]';

    shapes = lines(steps + size(lines, 1) * (samples - 1) + (-2:2)');
    pairs = equal_shapes(shapes, samples, steps, group);
    pairs = checked(pairs, size(lines, 2), ...
                    @(pair) do_overlap(read(pair(1)), read(pair(2)), pair(3)));
end

% The shapes are columns, each from a place in a sample. They are sorted, so that equal ones meet.
% A row of `pairs` has two samples and the shift between them.
function pairs = equal_shapes(shapes, samples, places, group)
    shapes = shapes - mean(shapes, 1);
    weights = [0.31, -0.87, 0.53, 1.19, -0.41, 0.97; 0.77, 0.23, -1.13, 0.37, 0.61, -0.29];
    keys = weights(:, 1:size(shapes, 1)) * (shapes ./ sqrt(sum(shapes.^2, 1)));
    [~, order] = sort(keys(1, :));
    one = order(1:end - 1);
    other = order(2:end);
    shifts = places(:, one) - places(:, other);
    is_match = all(abs(keys(:, one) - keys(:, other)) < 1e-5, 1) & any(shifts, 1);
    pairs = [samples(one); samples(other); shifts]';
    pairs = unique(pairs(is_match, :), 'rows');
    pairs = pairs(are_apart(pairs, group), :);
end

% Some of the pairs are checked in full. None is left unless a tenth of the samples seem to overlap.
function pairs = checked(pairs, count, is_overlap)
    share = numel(unique(pairs(:, 1:2))) / count;
    if share >= 0.1
        pairs = pairs(unique(round(linspace(1, size(pairs, 1), 20))), :);
        is_true = cellfun(is_overlap, num2cell(pairs, 2));
        share = share * mean(is_true);
        pairs = pairs(is_true, :);
    end
    if share < 0.1
        pairs = [];
    end
end

function apart = are_apart(pairs, group)
    apart = pairs(:, 1) ~= pairs(:, 2);
    if ~isempty(group)
        apart = group(pairs(:, 1)) ~= group(pairs(:, 2));
    end
end

% Whether step t + shift of one sample is step t of the other, on every line, for a long stretch
% that holds much variety. A ramp or a square wave would match itself anywhere.
function overlaps = do_overlap(one, other, shift)
    steps = max(1, 1 - shift):min(size(other, 1), size(one, 1) - shift);
    A = diff(one(steps + shift, :), 1, 1);
    B = diff(other(steps, :), 1, 1);
    gains = sum(A .* B, 1) ./ max(sum(B.^2, 1), realmin);
    is_long = numel(steps) >= max(size(one, 1) / 8, 5);
    is_varied = numel(unique(A)) >= max(min(numel(A) / 4, 20), 8);
    overlaps = is_long && is_varied && all(gains >= 0) && ...
               norm(A - gains .* B, 'fro') < 1e-3 * norm(A, 'fro');
end

%% Small patches, in any order

% A pixel is all the entries at one place on the two sides, and its fingerprint stands for it. The
% shapes are all blocks of 2 x 3 pixels.
function pairs = shared_pixels(dataset, sides)
    sizes = [dataset.sample_size, 1];
    [height, width] = deal(sizes(sides(1)), sizes(sides(2)));
    count = min(numel(dataset.index), ceil(min(3e5 / (height * width), 2e7 / prod(sizes))));
    X = mpstensor.data.take(dataset.X, dataset.sample_size, 1:count);
    order = [setdiff(1:numel(sizes) - 1, sides), sides, numel(sizes)];
    X = reshape(permute(X, order), [], height, width, count);
    prints = mpstensor.data.sample_prints(X, size(X, 1));

    [rows, columns, samples] = ndgrid(1:height - 1, 1:width - 2, 1:count);
    corners = sub2ind([height, width, count], rows(:), columns(:), samples(:))';
    shapes = prints(corners + reshape([0; 1] + height * (0:2), [], 1));
    pairs = equal_shapes(shapes, samples(:)', [rows(:), columns(:)]', dataset.group);
    pairs = checked(pairs, count, ...
                    @(pair) share_pixels(X(:, :, :, pair(1)), X(:, :, :, pair(2)), pair(3:4)));
end

% Whether all that two patches have in common at this shift is the same, but for an offset in each
% band and a gain. Flat parts and pictures of a few shades would match by chance.
function overlaps = share_pixels(one, other, shift)
    rows = max(1, 1 - shift(1)):size(one, 2) - max(shift(1), 0);
    columns = max(1, 1 - shift(2)):size(one, 3) - max(shift(2), 0);
    A = double(reshape(one(:, rows + shift(1), columns + shift(2)), size(one, 1), []));
    B = double(reshape(other(:, rows, columns), size(A)));
    is_varied = numel(unique(A)) >= 8 && size(unique(A', 'rows'), 1) > size(A, 2) / 2;
    [A, B] = deal(A - mean(A, 2), B - mean(B, 2));
    [A, B] = deal(A / norm(A, 'fro'), B / norm(B, 'fro'));

    % A smooth slope or wave looks the same in many places.
    bends = diff(reshape(A, size(A, 1), numel(rows), []), 2, 3);
    overlaps = is_varied && max(norm(A - B, 'fro'), 1e-9) < 1e-4 * norm(bends(:));
end

%% Inexact overlaps, in order

% Windows that were filtered or given noise one by one still follow each other at one step. A
% rhythm would match as well when shifted the other way.
function found = steady_steps(lines, group)
    firsts = unique(round(linspace(1, size(lines, 2) - 1, 24)))';
    pairs = [firsts, firsts + 1];
    pairs = pairs(firsts >= 1 & are_apart(pairs, group), :);
    found = [];
    step_count = size(lines, 1) - 1;
    if size(pairs, 1) < 6 || step_count < 30
        return
    end

    changes = diff(lines(:, pairs(:)));
    changes(isnan(changes)) = 0;
    restore = mpstensor.algebra.one_fft_thread();
    spectra = fft(changes ./ max(sqrt(sum(changes.^2, 1)), realmin), 2^nextpow2(2 * step_count));
    products = real(ifft(spectra(:, 1:end / 2) .* conj(spectra(:, end / 2 + 1:end))));
    shifts = (1:floor(0.8 * step_count))';
    forward = products(1 + shifts, :) ./ (1 - shifts / step_count);
    backward = products(end + 1 - shifts, :) ./ (1 - shifts / step_count);

    is_overlap = forward > 0.5 & abs(backward) < forward / 2 & abs(products(1, :)) < forward / 2;
    [most, best] = max(mean(is_overlap, 2));
    if most >= 0.6
        found = pairs(is_overlap(best, :), :);
    end
end

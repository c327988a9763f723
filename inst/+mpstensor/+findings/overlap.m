function texts = overlap(dataset)
    % Samples that share a stretch of their values, as windows cut from one recording do, or tiles
    % cut from one picture. Samples of one group may.
    texts = {};
    count = numel(dataset.index);
    modes = find(dataset.sample_size >= 12);
    if iscell(dataset.X)
        modes = modes(modes == numel(dataset.sample_size));
    end

    for mode = modes(1:min(3, end))
        [lines, read] = lines_along(dataset, mode);
        [pairs, share] = shared_stretches(lines, read, dataset.group);
        if share < 0.1
            [pairs, share] = steady_steps(lines, dataset.group);
        end
        if share >= 0.1 && count >= 8
            names = mpstensor.data.sample_names(dataset.origin, pairs(1, 1:2));
            texts = {sprintf(['samples overlap along mode %d, as windows of one recording ' ...
                              'do: %s and %s, for example. A test that puts such neighbours ' ...
                              'on both sides recognises them, and its rate is far too high. ' ...
                              '%s'], mode, names{:}, mpstensor.findings.advice_on_groups(dataset))};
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
% So the shapes of a few peaks are sorted, and only equal ones are looked at.
function [pairs, share] = shared_stretches(lines, read, group)
    [steps, samples] = find_peaks(lines);
    shapes = lines(steps + size(lines, 1) * (samples - 1) + (-2:2)');
    shapes = shapes - mean(shapes, 1);
    keys = [0.31, -0.87, 0.53, 1.19, -0.41; 0.77, 0.23, -1.13, 0.37, 0.61] * ...
           (shapes ./ sqrt(sum(shapes.^2, 1)));
    [~, order] = sort(keys(1, :));
    one = order(1:end - 1);
    other = order(2:end);
    is_match = all(abs(keys(:, one) - keys(:, other)) < 1e-5, 1) & steps(one) ~= steps(other);
    pairs = [samples(one); samples(other); steps(one) - steps(other)]';
    pairs = unique(pairs(is_match, :), 'rows');
    pairs = pairs(are_apart(pairs, group), :);

    % Some of the pairs are checked in full.
    share = numel(unique(pairs(:, 1:2))) / size(lines, 2);
    if share >= 0.1
        pairs = pairs(unique(round(linspace(1, size(pairs, 1), 20))), :);
        is_true = arrayfun(@(p) do_overlap(read(pairs(p, 1)), read(pairs(p, 2)), pairs(p, 3)), ...
                           1:size(pairs, 1));
        share = share * mean(is_true);
        pairs = pairs(is_true, :);
    end
end

% Where each line bends most, up and down, in each of up to 12 parts.
function [steps, samples] = find_peaks(lines)
    bends = diff(lines(2:end - 1, :), 2);
    part_count = min(floor(size(bends, 1) / 3), 12);
    width = floor(size(bends, 1) / part_count);
    bends = reshape(bends(1:width * part_count, :), width, []);
    [~, highest] = max(bends, [], 1);
    [~, lowest] = min(bends, [], 1);

    [part, samples] = ndgrid(0:part_count - 1, 1:size(lines, 2));
    steps = 2 + [highest, lowest] + width * [part(:); part(:)]';
    samples = [samples(:); samples(:)]';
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

%% Inexact overlaps, in order

% Windows that were filtered or given noise one by one still follow each other at one step. A
% rhythm would match as well when shifted the other way.
function [pairs, share] = steady_steps(lines, group)
    firsts = unique(round(linspace(1, size(lines, 2) - 1, 24)))';
    pairs = [firsts, firsts + 1];
    pairs = pairs(firsts >= 1 & are_apart(pairs, group), :);
    share = 0;
    step_count = size(lines, 1) - 1;
    if size(pairs, 1) < 6 || step_count < 30
        return
    end

    changes = diff(lines(:, pairs(:)));
    changes(isnan(changes)) = 0;
    spectra = fft(changes ./ max(sqrt(sum(changes.^2, 1)), realmin), 2^nextpow2(2 * step_count));
    products = real(ifft(spectra(:, 1:end / 2) .* conj(spectra(:, end / 2 + 1:end))));
    shifts = (1:floor(0.8 * step_count))';
    forward = products(1 + shifts, :) ./ (1 - shifts / step_count);
    backward = products(end + 1 - shifts, :) ./ (1 - shifts / step_count);

    is_overlap = forward > 0.5 & abs(backward) < forward / 2 & abs(products(1, :)) < forward / 2;
    [most, best] = max(mean(is_overlap, 2));
    if most >= 0.6
        share = most;
        pairs = pairs(is_overlap(best, :), :);
    end
end

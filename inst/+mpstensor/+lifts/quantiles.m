function kind = quantiles()
    % Quantiles of ever shorter stretches of a series, its changes and its spectrum, after QUANT
    % (Dempster, Schmidt and Webb, 2024).
    kind.order = 3.2;
    kind.objection = @(sample_size) ...
        mpstensor.data.length_objection(sample_size, 8, 'sequences of at least %d steps');
    kind.options = {'Depth', 5, 'size'};
    kind.variants = @variants;
    kind.suits_a_line = @(facts) facts.effort >= 3;
    kind.train = @train;
    kind.apply = @apply;
    kind.gives_a_tensor = false;
    kind.is_centred = true;
    kind.singles = {'centres', 'scales'};
    kind.describe = @(lift) sprintf('quantiles of stretches along mode %d', lift.along);
end

function rows = variants(facts)
    rows = cell(0, 2);
    if facts.is_series && facts.effort >= 2 && ~iscell(facts.X) && isempty(facts.rate)
        rows = {{'Depth', max(5 - floor(log2(facts.channel_count) / 1.5), 1)}, 0};
    end
end

function lift = train(lift, X, options)
    lift.along = options.Along;
    lift.depth = min(options.Depth, 10);
    S = mpstensor.data.as_signals(lift, X);
    [lift.offset, lift.scale] = mpstensor.algebra.row_scales(S, size(S, 1));
    Q = raw_quantiles(lift, S);
    [lift.centres, scales] = mpstensor.algebra.row_scales(Q, size(Q, 1));
    lift.scales = min(scales, 1e3);
    lift.first_lifted = tamed(lift, Q);
end

function Z = apply(lift, Y)
    S = mpstensor.data.as_signals(lift, Y);
    mpstensor.data.check_finite(S, 3);
    mpstensor.internal.check_fields(lift, {'offset', [size(S, 1), 1]; 'scale', [size(S, 1), 1]});
    mpstensor.internal.check_field(lift, 'depth', @(x) isa(x, 'double') && isscalar(x) && ...
                                   any(x == 1:10), 'a count');
    Q = raw_quantiles(lift, S);
    mpstensor.internal.check_fields(lift, {'centres', [size(Q, 1), 1]; 'scales', [size(Q, 1), 1]});
    Z = tamed(lift, Q);
end

% Nothing bounds a quantile, as a share is bounded, so a wild value is held within 2 deviations.
function Z = tamed(lift, Q)
    Z = (Q - lift.centres) .* lift.scales;
    Z = Z ./ sqrt(1 + Z.^2 / 4);
end

% A column for each sample.
function Q = raw_quantiles(lift, S)
    series = permute((double(S) - lift.offset) .* lift.scale, [2, 1, 3]);
    sizes = size(series, 1:3);
    series = reshape(series, sizes(1), sizes(2) * sizes(3));
    changes = diff(series, 1, 1);
    restore = mpstensor.algebra.one_fft_thread();
    spectrum = abs(fft(series, [], 1));
    views = {series, filter(ones(5, 1) / 5, 1, changes, [], 1), diff(changes, 1, 1), ...
             spectrum(1:floor(end / 2) + 1, :)};
    parts = cellfun(@(view) {of_stretches(view, lift.depth)}, views);
    Q = cat(1, parts{:});
    Q = reshape(Q, size(Q, 1) * sizes(2), sizes(3));
end

% Stretches overlap by half, so each is two stretches of the next level side by side. Sorting
% those two sorted runs only has to merge them. Every other quantile is taken from its stretch's
% mean.
function Q = of_stretches(view, depth)
    [step_count, count] = size(view);
    depth = min(depth, floor(log2(step_count)));
    width = max(round(step_count / 2^depth), 1);
    steps = round(linspace(1, step_count, width * 2^depth));
    halves = sort(reshape(view(steps, :), width, 2^depth, count), 1);

    parts = cell(depth, 1);
    for level = depth - 1:-1:0
        width = 2 * width;
        sorted = sort([halves(:, 1:end - 1, :); halves(:, 2:end, :)], 1);
        halves = sorted(:, 1:2:end, :);
        quantile_count = min(ceil(width / 4), max(32 / 2^level, 4));
        picked = sorted(ceil(((1:quantile_count) - 0.5) * width / quantile_count), :, :);
        picked(2:2:end, :, :) = picked(2:2:end, :, :) - sum(sorted, 1) / width;
        parts{level + 1} = reshape(picked, quantile_count * size(picked, 2), count);
    end
    Q = cat(1, parts{:});
end

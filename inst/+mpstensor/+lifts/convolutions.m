function kind = convolutions()
    % How often random convolutions of a sequence pass some thresholds, after ROCKET (Dempster,
    % Petitjean and Webb, 2020). With 'Rivals', how often each answers most among a few, after
    % Hydra (Dempster, Schmidt and Webb, 2023). The work is done by src/core/lifts/convolutions.c.
    tuning.counts = [1000, 1024]; % of kernels with thresholds, and of those in contests
    tuning.fewer_counts = [400, 512]; % more gain little where they cost most, which is on
    tuning.long_series = 256; % series of more steps than this,
    tuning.large_set = 300; % and on sets of so many samples
    tuning.most_channels = 256; % a kernel sees at most 9, which is too few of a frame's pixels

    kind.order = 3;
    kind.objection = @(sample_size) ...
        mpstensor.data.length_objection(sample_size, 9, 'sequences of at least %d steps');
    kind.options = {'Kernels', 1000, 'size'
                    'Levels', 2, 'size'
                    'Parts', 2, 'size'
                    'Changes', false, 'flag'
                    'Rivals', 1, 'size'
                    'Twins', false, 'flag'};
    kind.variants = @(facts) variants(facts, tuning);
    kind.suits_a_line = @(facts) facts.is_series && facts.effort >= 3;
    kind.train = @train;
    kind.apply = @apply;
    kind.takes_any_length = @mpstensor.data.is_along_last;
    kind.gives_a_tensor = false;
    kind.is_centred = true;
    kind.singles = {'dilations', 'strand_counts', 'strand_channels', 'taps', 'thresholds', ...
                    'share_mean', 'share_scale'};
    kind.describe = @describe;
end

function rows = variants(facts, tuning)
    counts = tuning.counts;
    if facts.step_count > tuning.long_series || (facts.is_series && facts.effort == 1) || ...
       (facts.is_series && facts.effort == 2 && facts.count >= tuning.large_set)
        counts = tuning.fewer_counts;
    end
    kernels = {'Twins', true, 'Kernels', counts(1)};

    rows = cell(0, 2);
    if (facts.channel_count > tuning.most_channels && ~facts.is_series) || ...
       (mpstensor.data.is_sound(facts) && facts.effort < 3)
        return
    end

    % In a true signal a pattern may come at any time, and may be small beside a slow trend.
    anywhere = [kernels, {'Parts', 1, 'Levels', 4}];
    contests = {'Kernels', counts(2), 'Rivals', 8};
    if facts.is_spectrogram
        rows = {kernels, 0; contests, 0};
    elseif ~facts.is_series && facts.effort == 1 && isempty(facts.rate) && facts.channel_count >= 8
        return % these are pictures, on which edges and textures nearly always do better
    elseif ~facts.is_series
        rows = {kernels, 0};
    elseif facts.effort == 1
        rows = {anywhere, 0; contests, 0};
    else
        rows = {anywhere, 0; kernels, 0; [anywhere, {'Changes', true}], 0; contests, 0; ...
                [contests, {'Changes', true}], 0};
    end

    % On EEG and its like, contests cost much and gain nothing on the lifts that are made for it.
    if facts.effort == 2 && facts.channel_count > 1 && any(facts.rate > 60)
        rows = rows(1:min(3, end), :);
    end
end

function lift = train(lift, X, options)
    lift.along = options.Along;
    lift.parts = options.Parts;
    lift.rivals = options.Rivals;
    if mod(options.Kernels, options.Rivals) ~= 0
        error('mpstensor:option', '''Kernels'' is %d; it must be a multiple of ''Rivals''', ...
              options.Kernels);
    elseif lift.rivals > 1
        [lift.parts, options.Levels] = deal(1, 2);
    end
    lift.of_changes = double(options.Changes);
    S = signals_of(lift, X);
    [lift.offset, lift.scale] = mpstensor.algebra.row_scales(S, size(S, 1));

    lift = draw_kernels(lift, size(S, 1), size(S, 2), options);
    lift.thresholds = draw_thresholds(lift, S, options);

    % Each share is standardised, but one that hardly varies is not blown up.
    lift.share_mean = zeros(lift.parts * options.Levels, options.Kernels);
    lift.share_scale = ones(size(lift.share_mean));
    count = min(size(S, 3), 100);
    shares = apply(lift, mpstensor.data.take(X, lift.sample_size, 1:count));
    lift.share_mean = sum(shares, 3) / count;
    shares = shares - lift.share_mean;
    lift.share_scale = 1 ./ (sqrt(sum(shares.^2, 3) / count) + 0.01);
    lift.first_lifted = reshape(shares .* lift.share_scale, [], count);
end

% A kernel is a sum of strands, each of which is 9 taps on one channel.
function lift = draw_kernels(lift, channel_count, step_count, options)
    random = @(sizes, part) mpstensor.algebra.uniform(sizes, [options.Seed, 20 + part]);
    count = options.Kernels;

    % Dilations and counts of strands are even on a logarithmic scale.
    widest = max((step_count - 1) / 8, 1);
    lift.dilations = floor(widest.^random([1, count], 1));
    lift.strand_counts = floor((min(channel_count, 9) + 1).^random([1, count], 2));

    % Rivals look at the same channels, with the dilation of the first of them. So do twins, since
    % two such kernels take little longer than one.
    alike = max(lift.rivals, 1 + options.Twins);
    leaders = alike * floor((0:count - 1) / alike) + 1;
    [lift.dilations, lift.strand_counts] = deal(lift.dilations(leaders), ...
                                                lift.strand_counts(leaders));
    firsts = cumsum([0, lift.strand_counts]);
    strand_count = firsts(end);
    channels = ceil(channel_count * random([1, strand_count], 3));
    lift.strand_channels = channels((1:strand_count) + ...
                                    repelem(firsts(leaders) - firsts(1:count), lift.strand_counts));
    lift.taps = sqrt(2) * erfinv(2 * random([9, strand_count], 4) - 1);

    % Every other kernel has a mean of 0, and so sees change alone; the rest see levels too.
    is_even = repelem(mod(1:count, 2) == 0 | lift.rivals > 1, lift.strand_counts);
    lift.taps(:, is_even) = lift.taps(:, is_even) - mean(lift.taps(:, is_even), 1);
    if lift.rivals > 1
        lift.taps = lift.taps ./ sum(abs(lift.taps), 1);
    end
end

% A threshold is the kernel's response at a random moment of a random sample, which is to say a
% random quantile of its responses.
function thresholds = draw_thresholds(lift, S, options)
    [channel_count, step_count, count] = size(S);
    kernel_of = repelem(1:options.Kernels, lift.strand_counts);
    channels = lift.strand_channels;

    thresholds = zeros(options.Levels, options.Kernels);
    for level = 1:options.Levels
        places = mpstensor.algebra.uniform([2, options.Kernels], [options.Seed, 30, level]);
        steps = ceil(step_count * places(1, kernel_of)) + (-4:4)' * lift.dilations(kernel_of);
        samples = ceil(count * places(2, kernel_of));

        inside = steps >= 1 & steps <= step_count;
        steps(~inside) = 1;
        values = double(S(channels + channel_count * (steps - 1 + step_count * (samples - 1))));
        values = (values - reshape(lift.offset(channels), 1, [])) .* ...
                 reshape(lift.scale(channels), 1, []);
        thresholds(level, :) = accumarray(kernel_of', sum(inside .* values .* lift.taps, 1)');
    end

    % A flat stretch responds with 0 but for rounding, which must not decide.
    thresholds = thresholds + 1e-6;
end

function Z = apply(lift, Y)
    S = signals_of(lift, Y);
    lift.sample_size = [size(S, 1), size(S, 2), 1];
    Z = mpstensor_core('lift', lift, reshape(S, [lift.sample_size, size(S, 3)]));
end

% Channels x time x sample.
function S = signals_of(lift, Y)
    S = mpstensor.data.as_signals(lift, Y);
    if mpstensor.internal.check_field(lift, 'of_changes', [1, 1])
        S = double(S) - double(S(:, [1, 1:end - 1], :));
    end
end

function text = describe(lift)
    text = sprintf('random filters along mode %d', lift.along);
    if lift.of_changes
        text = sprintf('random filters of the changes along mode %d', lift.along);
    end
    if isfield(lift, 'rivals') && lift.rivals > 1
        text = ['contests of ' text];
    elseif lift.parts > 1
        text = sprintf('%s, in %d parts', text, lift.parts);
    end
end

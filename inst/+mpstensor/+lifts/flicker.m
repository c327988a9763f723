function kind = flicker()
    % How far each frequency stands out from the band round it, in the mixture of channels that
    % shows it best. A flickering light leaves such narrow peaks in EEG, at places that differ
    % between people.
    tuning.least_rate = 60; % Hz; EEG is recorded faster
    tuning.band = [5, 45]; % Hz: where a flicker shows, below the mains' hum

    kind.order = 7.5;
    covariance = mpstensor.lifts.covariance();
    kind.objection = covariance.objection;
    kind.options = {'Band', [], 'positives'};
    kind.variants = @(facts) variants(facts, tuning);
    kind.suits_a_line = @(~) true;
    kind.train = @(lift, X, options) train(lift, X, options, tuning);
    kind.apply = @apply;
    kind.gives_a_tensor = false;
    kind.describe = @(~) 'narrow peaks of the spectrum';
end

% A rate that EEG may have, and at least half a second.
function rows = variants(facts, tuning)
    rows = cell(0, 2);
    if ~isempty(facts.rate) && facts.rate > tuning.least_rate && ...
       facts.step_count >= facts.rate / 2 && ~mpstensor.data.is_sound(facts)
        rows = {{}, 0};
    end
end

% Frequencies are counted in bins of a transform of twice the length. With no rate, it is taken as
% 128.
function lift = train(lift, X, options, tuning)
    lift.along = options.Along;
    S = mpstensor.data.as_signals(lift, X);
    [channel_count, step_count, ~] = size(S);
    [~, lift.scale] = mpstensor.algebra.row_scales(S, channel_count);

    rates = [options.Rate, 128];
    band = [options.Band, tuning.band];
    bins_in_a_hertz = 2 * step_count / rates(1);
    if ~any(numel(options.Band) == [0, 2]) || band(1) >= band(2)
        error('mpstensor:option', '''Band'' is %s; it must be [low, high] in Hz', ...
              mat2str(options.Band));
    end
    lift.bins = min(max(round(band(1:2) * bins_in_a_hertz), 1), step_count - 1);

    % The band round a frequency must be wide enough to show how the channels go together.
    lift.reach = ceil(max(4 * bins_in_a_hertz, 2 * channel_count));
end

function Z = apply(lift, Y)
    S = mpstensor.data.as_signals(lift, Y);
    mpstensor.data.check_finite(S, 3);
    [channel_count, step_count, count] = size(S);
    mpstensor.internal.check_field(lift, 'scale', [channel_count, 1]);
    are_bins = @(x, count) isa(x, 'double') && isreal(x) && isequal(size(x), [1, count]) && ...
               issorted(x) && all(x >= 1 & x == round(x));
    mpstensor.internal.check_field(lift, 'bins', @(x) are_bins(x, 2) && x(2) < step_count, ...
                                   'two bins');
    mpstensor.internal.check_field(lift, 'reach', @(x) are_bins(x, 1) && x < Inf, 'a count');

    Z = zeros(diff(lift.bins) + 1, count);
    restore = mpstensor.algebra.one_fft_thread();
    for block = mpstensor.data.blocks(count, 8 * channel_count * step_count)
        signals = permute(double(S(:, :, block{1})) .* lift.scale, [2, 1, 3]);
        spectra = fft(signals - sum(signals, 1) / step_count, 2 * step_count, 1);
        highest = min(lift.bins(2) + lift.reach + 1, step_count);
        Z(:, block{1}) = peaks_of(spectra(2:highest, :, :), lift);
    end
end

% The spectra are bin x channel x sample. Once the channels are whitened, a bin's best mixture is
% the long axis of the ellipse that it traces.
function heights = peaks_of(spectra, lift)
    [bin_count, channel_count, count] = size(spectra);
    parts = [real(spectra); imag(spectra)];
    diagonal = full(eye(channel_count));
    heights = zeros(lift.bins(2), count);
    for first = lift.bins(1):lift.reach:lift.bins(2)
        own = first:min(first + lift.reach - 1, lift.bins(2));
        middle = floor((first + own(end)) / 2);
        near = max(middle - lift.reach, ceil(first / 2)):min(middle + lift.reach, bin_count);
        C = mpstensor_core('pages', 'square', parts([near, near + bin_count], :, :)) / numel(near);
        variances = sum(C .* diagonal, 1);
        C = C + diagonal .* (1e-3 * variances + 1e-12 * sum(variances, 2) + 1e-20);

        white = mpstensor_core('pages', 'whiten', C, parts([own, own + bin_count], :, :));
        [re, im] = deal(white(1:numel(own), :, :), white(numel(own) + 1:end, :, :));
        [re_re, re_im, im_im] = deal(dot(re, re, 2), dot(re, im, 2), dot(im, im, 2));
        heights(own, :) = sqrt((re_re + im_im + hypot(re_re - im_im, 2 * re_im)) / 2);
    end
    heights = heights(lift.bins(1):end, :);
end

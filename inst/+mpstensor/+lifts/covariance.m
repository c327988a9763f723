function kind = covariance()
    % How the channels of a signal vary together, as the logarithm of their covariance, relative
    % to the training set's. This is the tangent space of Barachant and others (2012).
    tuning.eeg_rates = [60, 5000]; % Hz; slower ones cannot hold the motor rhythms
    tuning.motor_bands = [8, 13; 13, 20; 20, 30]; % Hz: mu, low beta and high beta
    tuning.skip = 1 / 8; % of a trial, since those rhythms take a moment to follow a cue
    tuning.head_starts = [8, 6]; % nats, for one wide band and for variants that have more to learn
    tuning.widest = 200; % channels times delays; the time grows as the cube of that

    kind.order = 4;
    kind.objection = @objection;
    kind.options = {'Bands', [], 'any'
                    'Delays', 1, 'size'
                    'Skip', 0, 'fraction'};
    kind.variants = @(facts) variants(facts, tuning);
    kind.train = @(lift, X, options) train(lift, X, options, tuning);
    kind.apply = @apply;
    kind.takes_any_length = @mpstensor.data.is_along_last;
    kind.is_centred = true;
    kind.singles = {'whitening'};
    kind.describe = @in_words;
end

function text = objection(sample_size)
    text = '';
    step_count = sample_size(mpstensor.data.time_mode(sample_size));
    if numel(sample_size) ~= 2 || step_count < 8 || prod(sample_size) / step_count > 512
        text = 'signals of channel x time, with at most 512 channels and at least 8 steps';
    end
end

% With a rate that EEG may have, the bands of its motor rhythms are the usual choice.
function rows = variants(facts, tuning)
    delays = min(floor(tuning.widest / facts.channel_count), 3);
    rows = cell(0, 2);
    if facts.step_count < 1.5 * facts.channel_count || ...
       (mpstensor.data.is_sound(facts) && facts.effort < 3)
        return
    end

    if ~isempty(facts.rate) && facts.rate > tuning.eeg_rates(1) && facts.rate <= tuning.eeg_rates(2)
        rows = {{'Skip', tuning.skip}, tuning.head_starts(1)
                {'Skip', tuning.skip, 'Bands', tuning.motor_bands}, tuning.head_starts(2)};
        if delays > 1
            rows(end + 1, :) = {{'Skip', tuning.skip, 'Delays', delays}, tuning.head_starts(2)};
        end
    end
    if facts.effort == 1
        rows = rows(1:min(1, end), :);
        return
    end
    rows(end + 1, :) = {{'Bands', 'none', 'Delays', max(delays, 1)}, 0};

    % Octaves, down from near the highest frequency to two periods a sample.
    if ~isempty(facts.rate)
        edges = 0.45 * facts.rate * 2.^(-7:0);
        edges = edges(edges >= 2 * facts.rate / facts.step_count);
        if numel(edges) > 2
            rows(end + 1, :) = {{'Bands', [edges(1:end - 1); edges(2:end)]'}, 0};
        end
    end
end

function lift = train(lift, X, options, tuning)
    lift.along = options.Along;
    lift.bands = read_bands(options.Bands, options.Rate, tuning);
    lift.rate = options.Rate;
    lift.delays = options.Delays;
    lift.skip = options.Skip;
    if lift.skip > 0.5
        error('mpstensor:option', '''Skip'' is %g; it must be at most 0.5', lift.skip);
    end
    S = after_start(lift, mpstensor.data.as_signals(lift, X));
    [lift.offset, lift.scale] = mpstensor.algebra.row_scales(S, size(S, 1));

    % In each band, every channel gets a mean variance of 1, so that the ridge treats all alike.
    C = covariances(lift, S(:, :, 1:min(end, 100)));
    [width, ~, band_count, ~] = size(C);
    means = reshape(mean(C, 4), width^2, band_count);
    lift.gains = 1 ./ sqrt(means(1:width + 1:end, :) + 1e-20);

    % The reference is the log-Euclidean mean, and its inverse square root whitens.
    lift.whitening = repmat(full(eye(width)), 1, 1, band_count);
    mean_logarithms = mean(logarithms(lift, C), 4);
    for band = 1:band_count
        logarithm = mean_logarithms(:, :, band);
        [V, values] = eig((logarithm + logarithm') / 2, 'vector');
        lift.whitening(:, :, band) = (V .* exp(-values / 2)') * V';
    end
    lift.first_lifted = reshape(logarithms(lift, C), [], size(C, 4));
end

% A row [low, high] in Hz for each band. With a rate, the default is the band of motor rhythms.
function bands = read_bands(bands, rate, tuning)
    if isempty(bands) && ~isempty(rate) && rate > tuning.eeg_rates(1)
        bands = tuning.motor_bands([1, end]);
    elseif isempty(bands) || isequal(bands, 'none')
        bands = [];
    elseif isempty(rate)
        error('mpstensor:option', '''Bands'' are in Hz, so they need a ''Rate''');
    elseif ~isnumeric(bands) || ~isreal(bands) || ~ismatrix(bands) || size(bands, 2) ~= 2 || ...
           ~all(0 < bands(:, 1) & bands(:, 1) < bands(:, 2) & bands(:, 2) < rate / 2)
        error('mpstensor:option', ['''Bands'' is %s; it must be ''none'', or a row [low, high] ' ...
                                   'for each band, between 0 and %g Hz'], ...
              mpstensor.describe(bands), rate / 2);
    end
    bands = full(double(bands));
end

function Z = apply(lift, Y)
    S = mpstensor.data.as_signals(lift, Y);
    check_lift(lift, size(S, 1));
    mpstensor.data.check_finite(S, 3);
    Z = logarithms(lift, covariances(lift, after_start(lift, S)));
end

function S = after_start(lift, S)
    first = floor(lift.skip * size(S, 2)) + 1;
    S = S(:, first:end, :);
end

function check_lift(lift, channel_count)
    mpstensor.internal.check_field(lift, 'offset', [channel_count, 1]);
    mpstensor.internal.check_field(lift, 'scale', [channel_count, 1]);
    is_share = @(x) isa(x, 'double') && isscalar(x) && isreal(x) && x >= 0 && x <= 0.5;
    mpstensor.internal.check_field(lift, 'skip', is_share, 'a number from 0 to 0.5');
    is_count = @(x) isa(x, 'double') && isscalar(x) && isreal(x) && x >= 1 && x == round(x);
    width = channel_count * mpstensor.internal.check_field(lift, 'delays', is_count, 'a count');

    band_count = 1;
    if ~isempty(mpstensor.internal.check_field(lift, 'bands', @isnumeric, 'a matrix'))
        band_count = size(mpstensor.internal.check_field(lift, 'bands', [NaN, 2]), 1);
        mpstensor.internal.check_field(lift, 'rate', [1, 1]);
    end
    mpstensor.internal.check_field(lift, 'gains', [width, band_count]);
    mpstensor.internal.check_field(lift, 'whitening', [width, width, band_count]);
end

%% Covariances

% Width x width x band x sample, where the width is the channels times their delayed copies.
function C = covariances(lift, S)
    [channel_count, step_count, count] = size(S);
    width = channel_count * lift.delays;
    band_count = max(size(lift.bands, 1), 1);
    C = zeros(width, width, band_count, count);

    for block = mpstensor.data.blocks(count, 8 * width * step_count)
        signals = (double(S(:, :, block{1})) - lift.offset) .* lift.scale;
        signals = permute(signals - sum(signals, 2) / step_count, [2, 1, 3]);
        if isempty(lift.bands)
            C(:, :, 1, block{1}) = products_in_time(signals, lift.delays);
        else
            C(:, :, :, block{1}) = products_in_bands(signals, lift);
        end
    end
    if ~all(isfinite(C(:)))
        error('mpstensor:overflow', 'the samples are too far from the training ones to be lifted');
    end
end

% The signals are time x channel x sample.
function C = products_in_time(signals, delays)
    [step_count, channel_count, count] = size(signals);
    earlier = max((1:step_count)' - (0:delays - 1), 1);
    copies = reshape(signals(earlier, :, :), step_count, channel_count * delays, count);
    C = mpstensor_core('pages', 'square', copies) / step_count;
end

% A filter and a delay are products in the spectrum, and a covariance is a sum over it. Each signal
% is followed by its mirror image, since a jump from its end to its start would fill every band.
function C = products_in_bands(signals, lift)
    [step_count, channel_count, count] = size(signals);
    restore = mpstensor.algebra.one_fft_thread();
    spectra = fft([signals; flip(signals, 1)], [], 1);
    frequencies = (0:step_count - 1)' * lift.rate / (2 * step_count);

    width = channel_count * lift.delays;
    C = zeros(width, width, size(lift.bands, 1), count);
    for band = 1:size(lift.bands, 1)
        gains = band_pass_gains(frequencies, lift.bands(band, :), lift.rate);
        passed = find(gains > 1e-6 | gains == max(gains));

        % A delay is a quarter of the period of the band's highest frequency.
        delays = (0:lift.delays - 1) / (4 * lift.bands(band, 2));
        weights = gains(passed) .* exp(-2i * pi * frequencies(passed) * delays);
        copies = weights .* reshape(spectra(passed, :, :), numel(passed), 1, channel_count, count);
        parts = reshape([real(copies); imag(copies)], 2 * numel(passed), width, count);
        C(:, :, band, :) = mpstensor_core('pages', 'square', parts) / (2 * step_count^2);
    end
end

% What a Butterworth band-pass of order 4 lets through, when it runs forward and then backward.
function gains = band_pass_gains(frequencies, band, rate)
    warped = tan(pi * frequencies / rate);
    edges = tan(pi * band / rate);
    distance = (warped.^2 - prod(edges)) ./ (warped * diff(edges));
    gains = 1 ./ (1 + distance.^8);
end

%% The tangent space

function Z = logarithms(lift, C)
    [width, ~, band_count, count] = size(C);
    ridge = 1e-3 * full(eye(width));
    Z = zeros(size(C));
    for band = 1:band_count
        scales = lift.gains(:, band) * lift.gains(:, band)';
        W = lift.whitening(:, :, band);
        pages = reshape(C(:, :, band, :), width, width, count) .* scales + ridge;

        % A page is symmetric, so W * page * W is W * (W * page)'.
        pages = permute(reshape(W * pages(:, :), size(pages)), [2, 1, 3]);
        pages = reshape(W * pages(:, :), size(pages));
        Z(:, :, band, :) = mpstensor_core('pages', 'logarithm', pages);
    end
end

function text = in_words(lift)
    text = 'channel covariance';
    if size(lift.bands, 1) > 1
        text = sprintf('%s in %d bands', text, size(lift.bands, 1));
    end
    if ~isempty(lift.bands)
        text = sprintf('%s at %g-%g Hz', text, str2double(sprintf('%.3g', min(lift.bands(:)))), ...
                       str2double(sprintf('%.3g', max(lift.bands(:)))));
    end
    if lift.delays > 1
        text = [text ', with delays'];
    end
    if lift.skip > 0
        text = [text ', past the start'];
    end
end

function kind = spectrogram()
    % The logarithm of a signal's power in bands and frames, as a picture of bands x frames x
    % channels. The bands are even on the mel scale, which is linear below 700 Hz.
    tuning.long_series = 500; % steps; fewer give too few frames to make a picture
    tuning.sound_rate = 2000; % Hz; few other signals are recorded so fast
    tuning.sound_frame = 0.032; % seconds, within which speech and most noises hardly change
    tuning.silence = 1e-6; % 60 dB below the mean power, whatever the units

    kind.order = 8;
    kind.objection = @objection;
    kind.options = {'Bands', 40, 'size'
                    'Window', [], 'size'
                    'Onset', false, 'flag'};
    kind.variants = @(facts) variants(facts, tuning);
    kind.followers = {'gradients', 'patches', 'convolutions'};
    kind.gives_a_spectrogram = true;
    kind.train = @(lift, X, options) train(lift, X, options, tuning);
    kind.apply = @apply;
    kind.takes_any_length = @mpstensor.data.is_along_last;
    kind.singles = {'bands'};
    kind.describe = @(lift) sprintf('a spectrogram of %d bands', size(lift.bands, 1));
end

function text = objection(sample_size)
    text = '';
    step_count = sample_size(mpstensor.data.time_mode(sample_size));
    if step_count < 16 || prod(sample_size) / step_count > 512
        text = 'signals of at least 16 steps, and at most 512 channels';
    end
end

function rows = variants(facts, tuning)
    rows = cell(0, 2);
    if mpstensor.data.is_sound(facts)
        rows = {{'Onset', true}, 0};
    elseif facts.effort >= 3 && facts.step_count >= tuning.long_series
        rows = {{}, 0};
    end
end

% A signal that is no sound gets about as many frames as a frame has steps.
function lift = train(lift, X, options, tuning)
    lift.along = options.Along;
    if options.Onset
        lift.starts_at_onset = true;
    end
    step_count = lift.sample_size(lift.along);
    rate = max([options.Rate, 1]);
    width = options.Window;
    if isempty(width) && rate >= tuning.sound_rate
        width = 2^round(log2(tuning.sound_frame * rate));
    elseif isempty(width)
        width = 2^round(log2(2 * sqrt(step_count)));
    end
    half = max(floor(min(width, step_count / 2) / 2), 2);
    lift.window = sin(pi * (0:2 * half - 1)' / (2 * half)).^2;
    lift.frame_count = min(floor(step_count / half) - 1, 128);

    % Triangles, of which none is narrower than the transform's own steps.
    band_count = min(options.Bands, half);
    edges = 700 * expm1(linspace(0, log1p(rate / 2 / 700), band_count + 2)') * 2 * half / rate;
    reach = max(diff(edges), 1);
    offsets = (0:half) - edges(2:end - 1);
    lift.bands = max(1 - max(-offsets ./ reach(1:end - 1), offsets ./ reach(2:end)), 0);

    [~, lift.scale] = mpstensor.algebra.row_scales(X(1:2 * floor(end / 2e5) + 1:end), 1);
    lift.floor = tuning.silence * half;
end

function Z = apply(lift, Y)
    S = mpstensor.data.as_signals(lift, Y);
    mpstensor.data.check_finite(S, 3);
    half = max(floor(numel(mpstensor.internal.check_field(lift, 'window', [NaN, 1])) / 2), 1);
    mpstensor.internal.check_fields(lift, {'window', [2 * half, 1]; 'bands', [NaN, half + 1]; ...
                                           'scale', [1, 1]; 'floor', [1, 1]});
    frame_count = mpstensor.internal.check_field(lift, 'frame_count', @(x) isa(x, 'double') && ...
                                                 isscalar(x) && any(x == 1:128), 'a count');

    % Silence before a sound goes after it.
    [channel_count, step_count, count] = size(S);
    if isfield(lift, 'starts_at_onset')
        for k = 1:count
            onset = min(mpstensor.data.heard_steps(double(S(:, :, k))));
            if onset > 1
                S(:, :, k) = S(:, [onset:end, 1:onset - 1], k);
            end
        end
    end

    % Frames overlap by half. A signal of another length has them stretched to the usual count.
    S(:, end + 1:2 * half, :) = 0;
    steps = (1:2 * half)' + (0:half:max(step_count - 2 * half, 0));
    band_count = size(lift.bands, 1);
    powers = cell(channel_count, count);
    restore = mpstensor.algebra.one_fft_thread();
    for k = 1:numel(powers)
        [channel, sample] = ind2sub(size(powers), k);
        signal = lift.scale * double(S(channel, :, sample)');
        spectra = fft(signal(steps) .* lift.window);
        spectra = spectra(1:half + 1, :);
        powers{k} = lift.bands * (real(spectra).^2 + imag(spectra).^2);
    end
    Z = log(mpstensor.data.resample(powers(:), [band_count, frame_count]) + abs(lift.floor));
    if ~all(isfinite(Z(:)))
        error('mpstensor:overflow', 'the samples are too far from the training ones to be lifted');
    end
    Z = reshape(Z, [band_count, frame_count, channel_count(channel_count > 1), count]);
end

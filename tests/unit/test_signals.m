function tests = test_signals()
    tests = localfunctions();
end

% Six channels at 128 Hz, whose noise is slow and shared. Every other trial has `signal` too.
function [E, labels] = trials_with(signal, count)
    labels = mod((1:count)', 2);
    noise = filter(1, [1, -0.8], randn(6, columns(signal(1)), count), [], 2);
    E = times_mode(noise, eye(6) + 0.3 * cos(reshape(1:36, 6, 6)), 1);
    for k = find(labels)'
        E(:, :, k) = E(:, :, k) + signal(k);
    end
end

function Z = lifted(varargin)
    [~, Z] = lift_train(varargin{:});
end

%% Each lift against a plain version

function contests_agree_with_the_plain_version()
    X = randn(2, 37, 5);
    [lift, Z] = lift_train(X, 'convolutions', 'Kernels', 12, 'Rivals', 4);
    x = (X(:, :, 2) - lift.offset) .* lift.scale;
    responses = zeros(12, 37);
    kernel_of = repelem(1:12, lift.strand_counts);
    for s = 1:numel(kernel_of)
        taps = kron(flip(lift.taps(:, s))', ...
                    (1:lift.dilations(kernel_of(s))) == 1)(1:8 * lift.dilations(kernel_of(s)) + 1);
        responses(kernel_of(s), :) = responses(kernel_of(s), :) + ...
                                     conv(x(lift.strand_channels(s), :), taps, 'same');
    end
    for group = reshape(1:12, 4, 3)
        own = responses(group, :);
        expected = sqrt(max([mean(own .* (own == max(own)), 2), mean(own == min(own), 2)]', 1e-6));
        assert_near(Z(:, group, 2) ./ lift.share_scale(:, group) + lift.share_mean(:, group), ...
                    expected, 1e-10);
    end
end

function quantiles_agree_with_the_plain_version()
    X = randn(1, 16, 9);
    [lift, Z] = lift_train(X, 'quantiles', 'Depth', 2);
    x = (X(:, :, 3) - mean(X(:))) / std(X(:), 1);
    expected = sort(x)([2, 6, 10, 14]) - [0, 1, 0, 1] * mean(x);
    for first = [1, 5, 9]
        stretch = x(first:first + 7);
        expected = [expected, sort(stretch)([2, 6]) - [0, mean(stretch)]];
    end
    standard = (expected' - lift.centres(1:10)) .* lift.scales(1:10);
    assert_near(Z(1:10, 3), 2 * sin(atan(standard / 2)), 1e-10);
end

function a_spectrogram_agrees_with_plain_sums()
    tone = sin(2 * pi * 1000 * (1:2048) / 8000);
    X = cat(3, tone, randn(1, 2048));
    [lift, Z] = lift_train(X, 'spectrogram', 'Rate', 8000);
    frame = X(1, 257:512, 2) .* hanning(256, 'periodic')' / std(X(:), 1);
    powers = abs(exp(-2i * pi * (0:128)' * (0:255) / 256) * frame').^2;
    assert_near(Z(:, 3, 2), log(lift.bands * powers + 128e-6), 1e-9);

    % 1000 Hz is 1000 mel, of the 2146 that 41 steps span.
    assert(nthargout(2, @max, Z(:, 5, 1)), round(41 * 1000 / 2146));
    assert(size(lift_apply(lift, {tone(1:100), [tone, tone]})), [40, 15, 2]);
end

function flicker_finds_the_best_mixture_of_channels()
    E = randn(2, 128, 3);
    [lift, Z] = lift_train(E, 'flicker', 'Rate', 128, 'Band', [20, 22]);
    spectrum = fft((E(:, :, 2) - mean(E(:, :, 2), 2))', 256);
    mixed = abs(spectrum * [cosd(0:0.1:180); sind(0:0.1:180)]).^2;
    near = 1 + 42 + (-lift.reach:lift.reach);
    assert(Z(:, 2), sqrt(max(mixed(41:45, :) ./ mean(mixed(near, :), 1), [], 2)), -3e-3);
end

function evoked_is_the_covariance_with_the_mean_responses()
    E = sign(randn(1, 40, 20)) .* [1; 3] + sign(randn(2, 40, 20));
    E = [E, -E]; % of mean 0, and with no value that is rare enough to clip
    labels = mod(1:20, 2) + 1;
    [lift, Z] = lift_train(E, 'evoked', 'Labels', labels);
    for c = 1:2
        own = lift.responses(2 * c - 1:2 * c, :);
        assert(subspace(own', mean(E(:, :, labels == c), 3)') < 1e-10);
    end
    assert_near(Z, lifted([E; repmat(lift.responses, 1, 1, 20)], 'covariance'), 1e-8);
    assert_refused(@() lift_train(E, 'evoked'), 'labels', 'Labels');
end

%% Fits

function a_rate_does_not_hide_an_evoked_response()
    wave = [1; 1; 0.5; 0; -0.5; 0] * exp(-((1:96) - 40).^2 / 100);
    [E, labels] = trials_with(@(~) wave, 490);
    fit = quiet_fit(E(:, :, 1:190), labels(1:190), 'Rate', 128);
    without = quiet_fit(E(:, :, 1:190), labels(1:190));
    aucs = cellfun(@(each) tensor_evaluate(each, E(:, :, 191:end), labels(191:end)).auc, ...
                   {fit, without});
    assert(aucs(1) > max(0.7, aucs(2) - 0.03), mat2str(aucs));
end

% Means that had seen a held-out trial would know it.
function each_fold_learns_its_own_mean_responses()
    [E, labels] = trials_with(@(~) zeros(6, 200), 60);
    fit = quietly(@quiet_fit, E, labels, 'Rate', 128, 'Lift', 'evoked');
    assert(max([fit.ranking.score]) < 70);
end

function flicker_is_found_wherever_it_shows()
    [E, labels] = trials_with(@(~) 0.5 * orth(randn(6, 1)) * ...
                              sin(2 * pi * (17 * (1:384) / 128 + rand())), 160);
    fit = quiet_fit(E(:, :, 1:60), labels(1:60), 'Rate', 128);
    assert(fit.ranking(1).lift, 'flicker');
    assert(success_rate(tensor_predict(fit, E(:, :, 61:end)), labels(61:end)) > 85);
end

function rising_and_falling_sounds_are_told_apart()
    slow();
    labels = mod((1:40)', 2);
    for k = 40:-1:1
        pitches = linspace(500, 2500, 2000 + 30 * k) + 500 * rand();
        sounds{k} = sin(2 * pi * cumsum({pitches, flip(pitches)}{1 + labels(k)}) / 8000) + ...
                    randn(size(pitches));
    end
    fit = quiet_fit(sounds(1:24), labels(1:24), 'Rate', 8000);
    assert(fit.ranking(1).lift, 'spectrogram');
    assert(tensor_predict(fit, sounds(25:end)), labels(25:end));
    assert(tensor_predict(tensor_compact(fit), sounds(25:end)), labels(25:end));
end

function mirrored_copies_are_used_only_where_they_help()
    slow();
    labels = mod((1:48)', 2);
    is_mirrored = @(fit) ~isempty(strfind(fit.ranking(1).description, 'mirrored'));
    slants = @(signs) sin((1:16)' + (1:16) .* reshape(signs, 1, 1, []) + 7 * rand(1, 1, 48)) + ...
             randn(16, 16, 48);
    assert(~is_mirrored(quiet_fit(slants(2 * labels - 1), labels, 'Effort', 'thorough')));

    % Each class has its own pictures, which face either way.
    labels = mod((1:48)', 12) + 1;
    X = randn(16, 16, 12)(:, :, labels) + randn(16, 16, 48) / 2;
    X(:, :, 37:48) = flip(X(:, :, 37:48), 2);
    for samples = {X, tensor_source(@(i) X(:, :, 24 * i - 23:24 * i), 2)}
        assert(is_mirrored(quiet_fit(samples{1}, labels, 'Effort', 'thorough')));
    end
end

function more_effort_tries_more()
    [X, labels] = striped_images(12, 80);
    for effort = {'quick', 'normal', 'thorough'}
        fit = quiet_fit(X(:, :, 1:40), labels(1:40), 'Effort', effort{1});
        assert(success_rate(tensor_predict(fit, X(:, :, 41:end)), labels(41:end)) > 90);
        counts.(effort{1}) = numel(fit.ranking);
    end
    assert(counts.quick < counts.normal && counts.normal < counts.thorough);
end

function real_measurements_reach_their_rates()
    slow();
    for each = {'corn', -0.02; 'tecator', -0.8; 'ssvep_exo', 65; 'esc10', 86; 'uea_handwriting', ...
                56}'
        data = suite_set(each{1});
        result = quietly(@tensor_evaluate, quietly(@tensor_fit, data.X, data.labels, ...
                                                   data.options{:}), data.Y, data.truth);
        if each{2} < 0
            assert(result.rmse < -each{2}, each{1});
        else
            assert(result.accuracy > each{2}, each{1});
        end
    end
end

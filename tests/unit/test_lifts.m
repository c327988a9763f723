function tests = test_lifts()
    tests = localfunctions();
end

function X = standardised(X)
    X = (X - mean(X(:))) / std(X(:), 1);
end

% Each lift in +lifts, as its name and the options that it needs, with samples that it can take.
function cases = all_lifts()
    cases = cell(2, 0);
    for kind = mpstensor.internal.plugins('lifts')
        call = {kind.name, 'Labels', mod(1:6, 2)};
        if strcmp(kind.name, 'network')
            call = [call, {'Network', tiny_network('tiny')}];
        end
        for sample_size = {[10, 9, 3], [2, 40], [2, 5, 12]}
            if isempty(kind.objection(sample_size{1}))
                cases(:, end + 1) = {call; double(randi(200, [sample_size{1}, 6]))};
            end
        end
    end
end

function gradients_agree_with_the_plain_version()
    for channels = [1, 3]
        X = rand(13, 10, channels, 4);
        for normalises = [false, true]
            [~, Z] = lift_train(X, 'gradients', 'Cells', 3, 'Normalize', normalises);
            expected = plain_gradients(standardised(X)(:, :, :, 2), 3, normalises);
            assert_near(Z(:, :, :, 2), expected, 1e-7);
        end
    end
end

function frames_are_averaged_and_channels_may_come_first()
    X = rand(9, 8, 6, 4);
    lifted = @(X) nthargout(2, @lift_train, X, 'gradients');
    assert_near(lifted(X), lifted(mean(X, 3)), 1e-7);
    assert_near(lifted(permute(X(:, :, 1:3, :), [3, 1, 2, 4])), lifted(X(:, :, 1:3, :)), 1e-7);
    [~, Z] = lift_train(X, 'gradients', 'Slabs', 2, 'Cells', 2, 'Normalize', true);
    halves = standardised(cat(3, mean(X(:, :, 1:3, :), 3), mean(X(:, :, 4:6, :), 3)));
    assert_near(Z(9:16, :, :, 1), plain_gradients(halves(:, :, 2, 1), 2, true), 1e-7);
end

function patches_and_spectra_agree_with_the_plain_version()
    X = rand(12, 14, 3, 5);
    for name = {'patches', 'spectra'}
        for filters = [7, 170]
            [lift, Z] = lift_train(X, name{1}, 'Cells', 2, 'Filters', filters);
            assert_near(Z(:, :, :, 3), plain_patches(standardised(X)(:, :, :, 3), lift, 2), 1e-7);
        end
    end
end

function convolutions_agree_with_the_plain_version()
    X = randn(3, 45, 6) .* [1; 10; 0.1] + 5;
    [lift, Z] = lift_train(X, 'convolutions', 'Kernels', 40);
    rows = X(:, :);
    sequence = (X(:, :, 4) - mean(rows, 2)) ./ std(rows, 1, 2);
    assert_near(Z(:, :, 4), plain_convolutions(sequence, lift), 1e-12);
    assert_near(lift_apply(lift, X(:, 1:31, 4)), plain_convolutions(sequence(:, 1:31), lift), ...
                1e-12);
end

function convolutions_take_the_changes_of_bytes_in_any_number_of_parts()
    X = randi(255, [2, 40, 5], 'uint8');
    changes = cat(2, zeros(2, 1, 5), diff(double(X), 1, 2));
    sequence = (changes(:, :, 3) - mean(changes(:, :), 2)) ./ std(changes(:, :), 1, 2);
    for parts = [1, 3]
        [lift, Z] = lift_train(X, 'convolutions', 'Kernels', 30, 'Parts', parts, 'Changes', true);
        assert(size(Z), [2 * parts, 30, 5]);
        assert_near(Z(:, :, 3), plain_convolutions(sequence, lift), 1e-12);
    end
end

function covariance_agrees_with_scipy_and_pyriemann()
    outside = load(fixture('outside_learning.mat'));
    lift = lift_train(outside.signals, 'covariance', 'Rate', 128, 'SampleDim', 3);
    assert(lift_apply(lift, outside.signals), zeros(3), 1e-10);
    [lift.scale, lift.gains, lift.whitening] = deal(ones(3, 1), ones(3, 1), full(eye(3)));
    assert_near(lift_apply(lift, outside.signals), outside.logarithm, 1e-6);
end

function covariance_can_skip_the_start()
    X = randn(3, 80, 6);
    [~, Z] = lift_train(X, 'covariance', 'Rate', 100, 'Skip', 0.25);
    assert_near(Z, nthargout(2, @lift_train, X(:, 21:end, :), 'covariance', 'Rate', 100), 1e-12);
    assert_refused(@() lift_train(X, 'covariance', 'Skip', 0.9), 'option', 'at most 0.5');
end

function distances_are_those_of_each_pair_wherever_the_figure_stands()
    X = randn(5, 3, 7, 4);
    [lift, Z] = lift_train(X, 'distances');
    frame = X(:, :, 6, 2);
    pairs = nchoosek(1:5, 2);
    lengths = vecnorm(frame(pairs(:, 1), :) - frame(pairs(:, 2), :), 2, 2);
    assert_near(Z(:, 6, 2), [reshape(frame - mean(frame), [], 1); lengths], 1e-14);
    assert_near(nthargout(2, @lift_train, permute(X, [2, 1, 3, 4]), 'distances'), Z, 1e-14);
    assert_near(lift_apply(lift, X + randn(1, 3, 7, 4)), Z, 1e-14);
    assert_near(lift_apply(lift, X(:, [2, 3, 1], :, :))(16:end, :, :), Z(16:end, :, :), 1e-14);
    assert_refused(@() lift_train(X, 'distances', 'CoordinateMode', 1), 'option', 'must be 2');
end

% In one class, a point swings away from the others. Each figure stands and faces anywhere.
function a_fit_finds_the_distances_of_moving_points()
    labels = 1 + mod((1:60)', 2);
    places = (1:6)' + 0.05 * randn(6, 24, 60);
    places(6, :, labels == 2) = places(6, :, labels == 2) + 0.3 * sin((1:24) / 4);
    places = places .* exp(2i * pi * rand(1, 1, 60)) + 9 * complex(randn(1, 1, 60), 1);
    X = permute(cat(4, real(places), imag(places)), [1, 4, 2, 3]);
    fit = quiet_fit(X(:, :, :, 1:30), labels(1:30), 'Effort', 'quick');
    assert(any(strncmp({fit.ranking.lift}, 'distances', 9)));
    assert(tensor_predict(fit, X(:, :, :, 31:end)), labels(31:end));
end

function the_threads_of_fft_are_left_as_they_were()
    threads = fftw('threads');
    restore = onCleanup(@() fftw('threads', threads));
    fftw('threads', 3);
    lift_train(rand(2, 40, 6), 'quantiles');
    assert(fftw('threads'), 3);
end

function class_unit_layout_and_batches_change_nothing()
    for each = all_lifts()
        [name, X] = each{:};
        state = rand('state');
        [lift, Z] = lift_train(X, name{:});
        assert(rand('state'), state);
        assert_near(nthargout(2, @lift_train, uint8(X), name{:}), Z, 1e-7);
        assert_near(lift_apply(lift, shiftdim(X, ndims(X) - 1), 'SampleDim', 1), Z, 1e-12);
        assert_near(lift_apply(lift, tensor_subset(X, 2))(:), Z(end / 6 + 1:end / 3)(:), 1e-10);
        assert(isempty(lift_apply(lift, [])));

        source = tensor_source(@(i) tensor_subset(X, 3 * i - 2:3 * i), 2);
        assert_near(lift_apply(lift, source).read(2)(:), Z(end / 2 + 1:end)(:), 1e-10);
        heeds_the_unit = {'none', 'slopes', 'magnitudes', 'distances', 'network'};
        if ~any(strcmp(name{1}, heeds_the_unit))
            assert_near(nthargout(2, @lift_train, 2^600 * X, name{:}), Z, 1e-7);
        end
        warning('off', 'mpstensor:flatPictures', 'local');
        assert(all(isfinite(nthargout(2, @lift_train, 0 * X, name{:})(:))));
    end
end

function bad_input_is_refused()
    for each = all_lifts()
        [name, X] = each{:};
        lift = lift_train(X, name{:});
        assert(ischar(tensor_summary(lift)));
        assert_refused(@() lift_apply(lift, ones(7, 7, 7)), 'sampleSize', '7x7');
        assert_refused(@() lift_train(X, name{:}, 'Colour', 1), 'unknownOption', 'Rate');
        for field = setdiff(fieldnames(lift)', {'time_mode', 'rate', 'blur_across', 'rivals'})
            broken = setfield(lift, field{1}, ones(3, 2, 7));
            assert_refused(@() lift_apply(broken, X), 'model', field{1});
            assert_refused(@() lift_apply(rmfield(lift, field{1}), X), 'model', field{1});
        end
        X(end) = NaN;
        assert_refused(@() lift_apply(lift, X), 'nonFinite', 'sample 6');
    end
    assert_refused(@() lift_train(rand(4, 4, 9), 'fourier'), 'option', 'gradients');
    assert_refused(@() lift_train(rand(3, 40, 9), 'covariance', 'Bands', [8, 30]), 'option', ...
                   'Rate');
    assert_refused(@() tensor_fit(rand(4, 8), [1:4, 1:4], 'Lift', 'patches'), 'lift', ...
                   'are 4, .*images');
end

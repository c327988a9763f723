function tests = test_retraining()
    tests = localfunctions();
end

% Samples with a mean, and options for a chain of any shape.
function [X, options] = random_case()
    order = randi(4);
    X = decaying_tensor([randi(6, 1, order) + 1, 30]);
    if rand() < 0.3
        X = X + 1i * decaying_tensor(size(X));
    end
    X = X + randn([size(X, 1:order), 1]) / 5;
    modes = randperm(order);
    split = randi([0, order]);
    options = {'Left', modes(1:split), 'Right', modes(split + 1:end), 'Center', rand() < 0.7};
end

function part = samples_of(X, which)
    sizes = size(X);
    part = reshape(X, [], sizes(end));
    part = reshape(part(:, which), [sizes(1:end - 1), numel(which)]);
end

function assert_error_is_true(model, G, X)
    measured = true_error(model, G, X);
    assert(measured <= model.relative_error + 1e-12);
    assert(model.error_is_bound || abs(measured - model.relative_error) < 1e-10);
    assert(model.data_error * norm(X(:)), model.relative_error * model.centred_norm, 1e-10);
end

function a_cut_model_is_that_of_its_reconstructions()
    warning('off', 'mpstensor:rankClamped', 'local');
    for trial = 1:50
        [X, options] = random_case();
        [model, G] = mps_train(X, 0.7 + 0.3 * rand(), options{:});
        wanted = ceil(rand(size(model.ranks)) .* model.ranks);
        [cut, H] = mps_round(model, G, 'Ranks', wanted);
        [anew, expected] = mps_train(mps_reconstruct(model, G), 'Ranks', wanted, options{:});
        assert(cut.ranks, anew.ranks);
        assert_near(mps_reconstruct(cut, H), mps_reconstruct(anew, expected), 1e-8);
        assert_error_is_true(cut, H, X);
    end
end

function the_error_is_exact_while_only_the_core_is_cut()
    X = decaying_tensor([6, 7, 8, 40]);
    [model, G] = mps_train(X, 'Ranks', [4, 12, 5], 'Left', [1, 2]);
    [cut, H] = mps_round(model, G, 'Ranks', [4, 6, 3]);
    assert(~cut.error_is_bound);
    assert_error_is_true(cut, H, X);
    assert(H, mps_project(cut, X), 1e-12);

    cut = mps_round(cut, H, 'Ranks', [2, 6, 3]);
    assert(cut.error_is_bound);
    assert(~isempty(strfind(evalc('tensor_summary(cut)'), 'at most')));
    assert_warns(@() mps_round(model, G, 'Ranks', 9), 'rankClamped', '\[4 9 5\]');
end

function a_threshold_cuts_about_as_training_does()
    X = decaying_tensor([16, 18, 20, 100]);
    [model, G] = mps_train(X, 0.9);
    for epsilon = [0.6, 0.75]
        assert(mps_round(model, G, epsilon).ranks, mps_train(X, epsilon).ranks, -0.15);
    end
    assert(mps_round(model, G, 0.9, 'MaxRank', 3).ranks, [3, 3, 3]);

    % An inner bond can leave the last values that an outer one kept near 0.
    X = cumsum(cumsum(randn(16, 16, 3, 200)), 2);
    [model, G] = mps_train(X, 0.8);
    [cut, H] = mps_round(model, G, 0.8);
    assert(true_error(cut, H, X) <= 1.05 * model.relative_error);
end

function a_spectrum_that_was_cut_short_stays_so()
    warning('off', 'mpstensor:spectrumCut', 'local');
    X = randn(700, 20) * randn(20, 900) + randn(700, 900) / 100;
    [model, G] = mps_train(X, 'Ranks', 20, 'Solver', 'krylov');
    assert(tensor_entropy(mps_round(model, G, 'Ranks', 5)), NaN);
    assert(tensor_entropy(mps_update(model, G, X(:, 1:3))), NaN);
    assert_refused(@() mps_round(model, G, 0.5), 'threshold', 'Krylov');
end

function a_tolerance_covers_what_was_lost_before()
    for trial = 1:30
        [X, options] = random_case();
        [model, G] = mps_train(samples_of(X, 1:20), 'Tolerance', 0.1, options{:});
        [cut, H] = mps_round(model, G, 'Tolerance', 0.3);
        assert_error_is_true(cut, H, samples_of(X, 1:20));
        [grown, H] = mps_update(model, G, samples_of(X, 21:30), 'Tolerance', 0.2);
        assert_error_is_true(grown, H, X);
        assert([cut.relative_error, grown.relative_error] <= [0.3, 0.2]);
    end
    [model, G] = mps_train(randn(6, 7, 20), 0.6);
    assert_refused(@() mps_round(model, G, 'Tolerance', 0.1), 'tolerance', 'lost before');
end

function updates_that_lose_nothing_give_the_model_of_all_samples()
    for trial = 1:30
        [X, options] = random_case();
        X = X * 10^(200 * randi([-1, 1]));
        [model, G] = mps_train(samples_of(X, 1:3), 1, options{:});
        for batch = {4:20, 21, 22:30}
            [model, G] = mps_update(model, G, samples_of(X, batch{1}), 'Tolerance', 1e-10);
        end
        anew = mps_train(X, 1, options{:});
        assert(model.sample_count, 30);
        assert_near(model.mean, anew.mean, 1e-12);
        assert_near(mps_reconstruct(model, G), X, 1e-9);
        assert_near(model.singular_values{1}(1), anew.singular_values{1}(1), 1e-9);
        assert(tensor_entropy(model), tensor_entropy(anew), 1e-6);
    end
end

function updates_keep_the_ranks_and_bound_the_error()
    for trial = 1:30
        [X, options] = random_case();
        [model, G] = mps_train(samples_of(X, 1:10), 0.8, options{:});
        before = model.ranks;
        for last = [20, 30]
            [model, G] = mps_update(model, G, samples_of(X, last - 9:last));
            assert_error_is_true(model, G, samples_of(X, 1:last));
        end
        assert(model.ranks, before);
        assert_near(G(:, :, 21:30), mps_project(model, samples_of(X, 21:30)), 1e-12);
    end
end

function new_samples_come_in_any_form()
    X = round(1000 * decaying_tensor([4, 5, 20]));
    [model, G] = mps_train(X(:, :, 1:8), 0.9);
    Y = X(:, :, 9:20);
    expected = mps_update(model, G, Y);
    assert(mps_update(model, G, int16(Y)), expected, -1e-9);
    assert(mps_update(model, G, permute(Y, [3, 1, 2]), 'SampleDim', 1), expected, -1e-9);
    assert(mps_update(model, G, tensor_source(@(k) Y(:, :, k), 12)), expected, -1e-9);
    [grown, H] = mps_update(model, G, 1i * Y);
    assert_error_is_true(grown, H, cat(3, X(:, :, 1:8), 1i * Y));

    [flat, G] = mps_train(ones(4, 5, 3));
    [flat, G] = mps_update(flat, G, ones(4, 5, 2));
    assert([flat.relative_error, flat.data_error, G(:)'], zeros(1, 7), 1e-15);
end

function coil_is_cut_and_grown_nearly_as_well_as_trained()
    X = load_coil(data_path('coil', 'coil100_32x32.mat')).X(:, :, :, 1:2000);
    wanted = {'Ranks', [12, 20, 12]};
    best = mps_train(X, wanted{:}).relative_error;
    [model, G] = mps_train(X, 0.9);
    [model, G] = mps_round(model, G, wanted{:});
    assert(true_error(model, G, X) <= 1.01 * best);

    [model, G] = mps_train(X(:, :, :, 1:200), wanted{:});
    for first = 201:200:2000
        [model, G] = mps_update(model, G, X(:, :, :, first:first + 199));
    end
    assert(true_error(model, G, X) <= 1.05 * best);
end

function a_released_model_can_be_cut_again()
    saved = load(fixture('train_format_1.mat'));
    assert(mps_reconstruct(saved.model, saved.G), saved.rebuilt, 1e-12);
    [model, G] = mps_round(saved.model, saved.G, 1);
    assert(mps_reconstruct(model, G), saved.rebuilt, 1e-12);
    assert(model.relative_error, saved.model.relative_error, 1e-12);
end

function bad_input_is_refused()
    X = decaying_tensor([4, 5, 9]);
    [model, G] = mps_train(X, 0.8);
    faults = {@() mps_round(model), 'usage', 'mps_round'
              @() mps_round(model, G(:, :, 1:8)), 'sampleCount', '8 cores.*9 samples'
              @() mps_round(model, G(2:end, :, :)), 'sampleSize', 'G is'
              @() mps_round(model, G * NaN), 'nonFinite', 'NaN'
              @() mps_round(model, G, 2), 'threshold', 'epsilon'
              @() mps_round(model, G, 'Center', false), 'unknownOption', 'Tolerance$'
              @() mps_round(hooi_train(X), G), 'model', 'hooi'
              @() mps_round(mps_train(X, 0.8, 'Missing', 'fill'), G), 'model', 'gaps'
              @() mps_update(model, G), 'usage', 'mps_update'
              @() mps_update(model, G, ones(5, 4, 2)), 'sampleSize', '5x4'
              @() mps_update(model, G, X(:, :, [])), 'emptyData', 'at least one'
              @() mps_update(model, G, X / 0), 'nonFinite', 'Inf'};
    for fault = faults'
        assert_refused(fault{:});
    end
end

function tests = test_filling()
    tests = localfunctions();
end

function X = with_gaps(X, gaps)
    X(gaps) = NaN;
end

function Y = fill(X, varargin)
    Y = tensor_complete(X, varargin{:}, 'Verbose', false);
    assert(size(Y), size(X));
    assert(Y(~isnan(X)), X(~isnan(X)));
    assert(all(isfinite(Y(:))));
end

function value = miss(Y, truth)
    value = norm(Y(:) - truth(:)) / norm(truth(:));
end

% Stripes of several directions in patches, with colours that go together. It has no low rank.
function X = picture(side)
    [y, x] = ndgrid(1:side);
    angle = repelem(pi * rand(3), side / 3, side / 3);
    X = sin(0.9 * (x .* cos(angle) + y .* sin(angle))) .* cat(3, 1, 0.8, -0.5) + 2;
end

% A blob that wanders, with a ring about it.
function X = video(count)
    [y, x, t] = ndgrid(1:24, 1:24, 1:count);
    radius = hypot(y - 12 - 5 * sin(t / 7), x - 12 - 5 * cos(t / 9));
    X = exp(-radius / 8) .* cos(radius / 1.5);
end

function X = random_train(sizes, rank)
    bonds = [1, repmat(rank, 1, numel(sizes) - 1), 1];
    X = plain_full(arrayfun(@(k) {randn(bonds(k), sizes(k), bonds(k + 1))}, 1:numel(sizes)));
    X = reshape(X, sizes);
end

%% The steps in C

function smoothing_solves_its_equations()
    for sizes = {[17, 1], [1, 9], [7, 6], [2, 5, 4], [3, 2, 1, 4], [230, 200]}
        X = with_gaps(randn(sizes{1}), rand(sizes{1}) < 0.4);
        X(1) = 1;
        form = {0.3 + rand(size(sizes{1})), rand(size(sizes{1})), rand()};
        start = X;
        start(isnan(X)) = 0;
        Y = mpstensor_core('gaps', 'smooth', X, start, form{:}, 2000);
        assert_near(Y, reshape(plain_smooth(X, form{:}), [], 1), 1e-9);
    end
end

function smoothing_crosses_a_wide_hole()
    [y, x] = ndgrid(1:150, 1:131);
    truth = sin(x / 30) + y / 50;
    X = with_gaps(truth, abs(x - 60) < 30 & abs(y - 70) < 30);
    exact = plain_smooth(X, [1, 1], [0, 0], 0);

    % The same steps from a flat start stay far from the exact filling.
    flat = X;
    flat(isnan(X)) = mean(X(~isnan(X)));
    unaided = mpstensor_core('gaps', 'smooth', X, flat, [1, 1], [0, 0], 0, 40);
    assert(miss(mpstensor.gaps.smoothly(X, [1, 1], [0, 0], 0), exact) < miss(unaided, exact) / 4);
end

function blocks_get_their_expected_values()
    first_block = reshape((1:3)' + 40 * (0:3), [], 1);
    corners = reshape((1:38)' + 40 * (0:26), 1, []);
    kinds = randi(3, size(corners));
    means = randn(12, 3);
    covariances = mpstensor_core('pages', 'square', randn(30, 12, 3));
    precisions = cat(3, inv(covariances(:, :, 1)), inv(covariances(:, :, 2)), ...
                     inv(covariances(:, :, 3)));
    Y = randn(40, 30);
    for share = [0.05, 0.5, 0.95]
        X = with_gaps(Y, rand(size(Y)) < share);
        inputs = {Y, first_block, corners, X, kinds, means, covariances};
        assert_near(mpstensor_core('gaps', 'refill', inputs{:}, precisions), ...
                    plain_refill(inputs{:}), 1e-10);
    end
    blocks = Y(first_block + corners - 1);
    blocks = blocks - mean(blocks);
    assert_near(mpstensor_core('gaps', 'cut', Y, first_block, corners), blocks, 1e-12);
end

function slices_are_fitted_by_least_squares()
    for sizes = {1, 1, 4, 30; 2, 3, 40, 50; 4, 5, 3, 3000; 13, 14, 2, 700}'
        [rows, columns, count, entries] = sizes{:};
        inputs = {randn(rows, entries), randi(count, entries, 1), randn(columns, entries), ...
                  randn(1, entries), count, 0.1};
        slices = mpstensor_core('gaps', 'fit', inputs{:});
        assert_near(slices, plain_slices(inputs{:}), 1e-10);

        expected = sum(reshape(inputs{1}, rows, 1, []) .* slices(:, :, inputs{2}), 1);
        assert_near(mpstensor_core('gaps', 'pass', inputs{1:2}, slices), ...
                    reshape(expected, columns, []), 1e-12);
    end
end

%% One array

function a_picture_is_filled_far_better_than_by_a_blur_or_an_mps()
    warning('off', 'mpstensor:neverKnown', 'local');
    truth = picture(72);
    X = with_gaps(truth, rand(size(truth)) < 0.7);
    blur = plain_smooth(X, [1, 1, 0], [0, 0, 0], 0);
    rivals = [miss(blur, truth), miss(fill(X, 'Method', 'mps'), truth)];
    assert(miss(fill(X), truth) < min(rivals) / 2);
    assert(miss(fill(permute(X, [3, 1, 2])), permute(truth, [3, 1, 2])) < min(rivals) / 2);
end

function rows_patches_and_frames_are_filled()
    truth = video(20);
    [y, x, t] = ndgrid(1:24, 1:24, 1:20);
    for gaps = {mod(y, 7) == 3, abs(x - 9) < 3 & abs(y - t) < 3, mod(t, 6) == 3}
        Y = fill(with_gaps(truth, gaps{1}));
        assert(miss(Y(gaps{1}), truth(gaps{1})) < 0.15);
    end
    signal = sin((1:900) / 2) + cos((1:900) / 7);
    assert(miss(fill(with_gaps(signal, mod(1:900, 100) > 90 | rand(1, 900) < 0.2)), signal) < 0.02);
end

function a_train_of_rank_3_comes_back_from_5_percent()
    slow();
    for sizes = {repmat(12, 1, 5), [50, 50, 50]}
        truth = random_train(sizes{1}, 3);
        assert(miss(fill(with_gaps(truth, rand(sizes{1}) > 0.05)), truth) < 1e-3);
    end
end

function a_train_keeps_to_its_cap_and_is_not_misled_by_noise()
    truth = random_train([14, 13, 12, 11], 3);
    gaps = rand(size(truth)) > 0.2;
    Y = fill(with_gaps(truth + 0.1 * std(truth(:)) * randn(size(truth)), gaps), 'Method', 'train');
    assert(miss(Y(gaps), truth(gaps)) < 0.05);
    assert(miss(fill(with_gaps(truth, gaps), 'Method', 'train', 'MaxRank', 1), truth) > 0.3);
end

function a_wide_hole_keeps_the_colour_about_it()
    truth = repmat(cat(3, 0.9, 0.4, 0.1), 90, 90) + randn(90, 90) / 50;
    truth(:, 61:end, :) = flip(truth(:, 61:end, :), 3);
    gaps = rand(size(truth)) < 0.3;
    gaps(30:60, 10:40, :) = true;
    assert(fill(with_gaps(truth, gaps), 'Method', 'blocks')(45, 25, :), cat(3, 0.9, 0.4, 0.1), 0.1);
end

function each_channel_is_filled_in_its_own_unit()
    t = (1:2000)';
    truth = [1e5 + 500 * sin(t / 90), 20 + 5 * sin(t / 40), 0.5 + 0.2 * cos(t / 25)];
    noise = [20, 0.1, 0.005];
    Y = fill(with_gaps(truth + noise .* randn(2000, 3), rand(2000, 3) < 0.2));
    assert(sqrt(mean((Y - truth).^2)) < noise);
end

function units_seeds_and_the_sample_mode_do_no_harm()
    warning('off', 'mpstensor:neverKnown', 'local');
    truth = picture(30);
    X = with_gaps(truth, rand(size(truth)) < 0.4);
    state = rand('state');
    Y = fill(X);
    assert(rand('state'), state);
    assert(fill(X), Y);
    assert(fill(2^-700 * X), 2^-700 * Y);
    assert(miss(fill(X + 1e8, 'Method', 'blocks') - 1e8, truth) < 1.5 * miss(Y, truth));
    assert(fill(permute(X, [3, 1, 2]), 'SampleDim', 1), permute(Y, [3, 1, 2]));
    assert(~isequal(fill(X, 'Seed', 1), Y));
end

function the_model_is_an_mps_of_the_filled_samples()
    X = video(20);
    [Y, model] = tensor_complete(with_gaps(X, rand(size(X)) < 0.6), 'Method', 'blocks');
    assert({model.method, model.sample_size, model.missing}, {'mps', [24, 24], 'fill'});
    assert(miss(mps_reconstruct(model, mps_project(model, Y)), Y), model.relative_error, 0.01);
end

function a_set_of_samples_is_left_to_the_mps()
    X = video(60);
    X = with_gaps(X(:, :, randperm(60)), rand(size(X)) < 0.3);
    assert(fill(X), fill(X, 'Method', 'mps'));
    few = with_gaps(randn(8, 8, 20), rand(8, 8, 20) < 0.3);
    assert(fill(few), fill(few, 'Method', 'mps'));
    X(:, :, 7) = NaN;
    assert_refused(@() fill(X), 'nonFinite', 'sample 7 is all NaN.*blocks');
end

function a_few_eeg_trials_with_dead_channels_lose_nothing()
    slow();
    truth = double(suite_set('eeg_a').X(:, :, 1:12));
    gaps = repmat((1:6)' == reshape(mod(1:12, 7), 1, 1, []), 1, size(truth, 2));
    X = with_gaps(truth, gaps);
    assert(miss(fill(X), truth) < 1.1 * miss(fill(X, 'Method', 'mps'), truth));
end

function what_cannot_be_known_is_refused_or_called_a_guess()
    X = picture(30);
    assert_refused(@() fill(with_gaps(X, cat(3, false(30), true(30)))), 'nonFinite', 'sample 2');
    assert_refused(@() fill([1, NaN; Inf, 2], 'Method', 'blocks'), 'nonFinite', 'Inf');
    assert_refused(@() fill(NaN(5), 'Method', 'train'), 'nonFinite', 'all NaN');
    assert_refused(@() fill(X, 'Method', 'blur'), 'option', 'blocks');
    X(4, :, :) = NaN;
    assert_warns(@() fill(X, 'Method', 'train'), 'neverKnown', '90 entries');
    X = randn(30, 30);
    X(4, :) = NaN;
    assert_warns(@() fill(X, 'Method', 'blocks'), 'neverKnown', '30 entries');
end

function any_small_shape_can_be_filled_in_each_way()
    warning('off', 'mpstensor:neverKnown', 'local');
    for trial = 1:25
        sizes = [randi(6, 1, randi(3)), 3];
        X = randn(sizes) * mod(trial, 5) + 1;
        X = with_gaps(X, rand(sizes) < rand() & reshape(1:prod(sizes), sizes) > 2);
        fill(X, 'Method', 'blocks');
        fill(X, 'Method', 'train');
    end
end

% The bounds are what blocks of 8x8 or 6x6x8, in 12 kinds and 3 rounds, reached in NumPy.
function real_arrays_are_filled_as_well_as_by_a_plain_trial()
    slow();
    bounds = struct('astronaut', [0.032, 0.120], 'brick', [0.021, 0.128], 'pines', ...
                    [0.022, 0.053], 'video', [0.046, 0.107], 'vorticity', [0.154, 0.361]);
    ratios = [];
    for name = fieldnames(bounds)'
        truth = double(load(data_path('gaps', [name{1} '.mat'])).X);
        error_at = @(share) miss(fill(with_gaps(truth, rand(size(truth)) < share)), truth);
        ratios = [ratios, arrayfun(error_at, [0.5, 0.9]) ./ bounds.(name{1})];
    end
    assert(max(ratios) <= 1 && mean(ratios) <= 0.95, mat2str(ratios, 3));
end

function tests = test_mps()
    tests = localfunctions();
end

function [X, sizes] = random_samples()
    sizes = randi(7, 1, randi(5));
    X = decaying_tensor([sizes, randi([4, 30])]);
end

% Flipping a singular vector flips a row or a column of every core.
function assert_same_cores(G, H)
    assert(size(G), size(H));
    agreement = sign(sum(G .* H, 3));
    assert_near(G .* agreement(:, 1) .* agreement(1, :) * agreement(1), H, 1e-8);
end

function agrees_with_algorithm_one()
    for trial = 1:60
        X = random_samples();
        epsilon = 0.5 + 0.45 * rand();
        centred = rand() < 0.5;
        for solver = {'auto', 'gram', 'svd'}
            [model, G] = mps_train(X, epsilon, 'Center', centred, 'Solver', solver{1});
            [H, ranks, spectra] = plain_mps(X - centred * mean(X, ndims(X)), model.left, ...
                                            model.right, threshold_rule(epsilon));
            assert(model.ranks, ranks);
            assert_near(model.singular_values, spectra, 1e-7);
            assert_same_cores(G, H);
        end
    end
end

% These sizes cross the bands, tiles, blocks and threads of the core, and its way to BLAS.
function agrees_with_algorithm_one_at_awkward_sizes()
    for sizes = {[33, 17, 3, 90], [3, 40, 25, 70], [17, 64, 9, 40], [200, 3, 170, 4], ...
                 [5, 1100, 3], [1200, 40], [2, 2, 40000], [9, 130, 131, 3], [16, 8, 8, 8, 30]}
        bytes = uint8(128 + 300 * decaying_tensor(sizes{1}));
        for centred = [false, true]
            X = double(bytes);
            [model, G] = mps_train(X, 0.7, 'Center', centred);
            [H, ranks] = plain_mps(X - centred * mean(X, ndims(X)), model.left, model.right, ...
                                   threshold_rule(0.7));
            assert(model.ranks, ranks);
            assert_same_cores(G, H);
            [from_bytes, G] = mps_train(bytes, 0.7, 'Center', centred);
            assert_same_model(from_bytes, model, 1e-9);
            assert_same_cores(G, H);
        end
    end
end

function products_of_the_largest_bytes_are_exact()
    X = 255 * uint8(rand(40, 300, 50) < 0.995);
    X(:, :, 1) = 0;
    assert_near(mps_train(X, 'Ranks', 3).singular_values, ...
                mps_train(double(X), 'Ranks', 3).singular_values, 1e-11);
end

function any_order_of_modes_agrees_with_algorithm_one()
    X = decaying_tensor([4, 18, 3, 5, 12]);
    for trial = 1:25
        modes = randperm(4);
        split = randi([0, 4]);
        [left, right] = deal(modes(1:split), modes(split + 1:end));
        [model, G] = mps_train(X, 0.85, 'Center', false, 'Left', left, 'Right', right);
        assert({model.left, model.right}, {left, right});
        assert_same_cores(G, plain_mps(X, left, right, threshold_rule(0.85)));
    end
end

function factors_are_orthonormal_with_a_positive_largest_entry()
    for trial = 1:30
        model = mps_train(random_samples(), 0.9);
        for place = 1:numel(model.ranks)
            U = reshape(model.factors{place}, [], model.ranks(place));
            if place > numel(model.left)
                U = reshape(model.factors{place}, model.ranks(place), [])';
            end
            assert(U' * U, full(eye(model.ranks(place))), 1e-12);
            assert(max(U, [], 1), max(abs(U), [], 1));
        end
    end
end

function projection_gives_the_cores_and_the_error_is_true()
    for trial = 1:40
        X = random_samples() + 3;
        requests = {{0.7}, {'MaxRank', 2}, {0.95, 'CoreSize', [2, 1]}, {'Tolerance', 0.3}};
        [model, G] = mps_train(X, requests{mod(trial, 4) + 1}{:}, 'Center', rand() < 0.5);
        assert_near(mps_project(model, X), G, 1e-11);
        assert(model.relative_error, true_error(model, G, X), 1e-9);
    end
end

% Large results are filled in place, where small ones are copied.
function large_results_are_right_and_share_no_memory()
    X = rand(4, 3e5);
    for rank = [1, 3]
        [model, G] = mps_train(X, 'Ranks', rank, 'Center', false);
        negated = mps_project(model, -X);
        expected = model.factors{1} * X;
        assert_near(G(:), expected(:), 1e-12);
        assert_near(negated, -G, 1e-12);
    end
end

function factors_contract_to_the_samples()
    X = decaying_tensor([4, 3, 5, 6]);
    [model, G] = mps_train(X, 1, 'Center', false, 'Left', 1, 'Right', [2, 3]);
    [B, C, D] = model.factors{:};
    entry = squeeze(B(1, 2, :))' * G(:, :, 5) * squeeze(C(:, 3, :)) * D(:, 4);
    assert(entry, X(2, 3, 4, 5), 1e-12);
end

function tolerance_is_a_bound()
    X = decaying_tensor([12, 10, 8, 20]);
    for tolerance = [0.9, 0.3, 0.05, 1e-3, 1e-13]
        [model, G] = mps_train(X, 'Tolerance', tolerance);
        assert(true_error(model, G, X) <= tolerance);
    end
    assert(prod(mps_train(X, 'Tolerance', 0.3).ranks) < prod(model.ranks));
    assert_refused(@() mps_train(X, 'Tolerance', 1e-3, 'MaxRank', 2), 'tolerance', 'MaxRank');
end

function modes_are_split_evenly()
    cases = {[32, 32, 3], 1, [3, 2]
             [73, 55, 64], 1, [2, 3]
             [128, 88, 20], 1, [3, 2]
             [2, 3, 4, 5], [4, 1], [2, 3]
             [4, 4], 1, 2
             7, zeros(1, 0), 1};
    for i = 1:size(cases, 1)
        model = mps_train(rand([cases{i, 1}, 2]), 'Ranks', 1);
        assert({model.left, model.right}, cases(i, 2:3));
    end
end

function vectors_give_principal_components()
    X = decaying_tensor([9, 40]);
    [model, G] = mps_train(X, 'Ranks', 3);
    U = leading_vectors(X - mean(X, 2), @(~) 3);
    assert_near(model.factors{1}, U', 1e-10);
    assert_near(squeeze(G), U' * (X - mean(X, 2)), 1e-10);
end

function core_size_cuts_after_training()
    X = decaying_tensor([8, 7, 6, 30]);
    [~, whole] = mps_train(X, 0.95);
    [model, G] = mps_train(X, 0.95, 'CoreSize', [2, 3]);
    assert_near(G, whole(1:2, 1:3, :), 1e-12);
    assert_near(mps_project(model, X), G, 1e-12);
    [~, G] = mps_train(X, 0.95, 'CoreSize', [1000, Inf]);
    assert_near(G, whole, 1e-12);
end

function excess_ranks_are_clamped_with_a_warning()
    lastwarn('');
    evalc('model = mps_train(rand(3, 4, 10), ''Ranks'', [2, 50]);');
    [~, identifier] = lastwarn();
    assert({model.ranks, identifier}, {[2, 4], 'mpstensor:rankClamped'});
end

function only_verbose_prints()
    assert(evalc('mps_train(rand(3, 4, 10));'), '');
    assert(numel(strfind(evalc('mps_train(rand(3, 4, 10), [], ''VERBOSE'', true);'), 'bond')), 2);
end

function one_tensor_is_not_swallowed_in_silence()
    X = rand(4, 5, 6);
    assert_warns(@() mps_train(X, 0.9, 'SampleDim', 4), 'oneSample', '''Center'', false');
    [model, core] = mps_train(X, 1, 'SampleDim', 4, 'Center', false);
    assert(mps_reconstruct(model, core), X, 1e-12);
end

function the_summary_counts_bytes_and_the_error_against_the_data()
    X = 5 + rand(6, 7, 30);
    [model, cores] = mps_train(X, 0.6);
    errors = mps_reconstruct(model, cores) - X;
    assert(model.data_error, norm(errors(:)) / norm(X(:)), 1e-9);
    ratio = sscanf(regexp(tensor_summary(model), '(?<=compression) +\S+', 'match', 'once'), '%f');
    assert(ratio, sizeof(X) / sizeof({model, cores}), -0.01);
end

function trainers_take_the_training_part_of_loaded_files()
    [x_train, y_train] = labelled_tensor([4, 5], 2, 6, 1);
    [x_test, y_test] = deal(x_train(:, :, 1:3) + 1, y_train(1:3));
    save('-v7', 'set.mat', 'x_train', 'y_train', 'x_test', 'y_test');
    data = load_tensors('set.mat');
    for train = {@mps_train, @hooi_train, @mpca_train, @ttpca_train}
        model = train{1}(data);
        assert(model, train{1}(x_train));
        assert(tensor_features(model, data), tensor_features(model, data.X));
    end
    assert(rumlda_train(data, [], 2), rumlda_train(x_train, y_train(:), 2));
    assert(csp_train(data), csp_train(x_train, y_train(:)));
end

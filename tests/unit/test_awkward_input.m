function tests = test_awkward_input()
    tests = localfunctions();
end

function trainers = decomposers()
    trainers = {@mps_train, @hooi_train, @mpca_train};
end

function one_sample_projects_like_any_other()
    X = randn(4, 5, 6, 10);
    [model, G] = mps_train(X);
    assert_near(mps_project(model, X(:, :, :, 3)), G(:, :, 3), 1e-12);
    assert(size(mps_reconstruct(model, G(:, :, 3))), [4, 5, 6]);
    [X, labels] = labelled_tensor([4, 9], 2, 5, 1);
    for train = all_trainers()
        model = train{1}(X, labels);
        F = tensor_features(model, X);
        assert_near(tensor_features(model, X(:, :, 3)), F(3, :), 1e-12);
    end
end

function every_class_gives_what_its_doubles_give()
    [X, labels] = labelled_tensor([6, 20], 2, 10, 1);
    kinds = {'single', 'uint8', 'int8', 'uint16', 'int16', 'uint32', 'int32', 'uint64', 'int64'};
    arrays = cellfun(@(kind) cast(60 + 300 * X, kind), kinds, 'UniformOutput', false);
    for data = [arrays, {X > 0}]
        for train = all_trainers()
            expected = tensor_features(train{1}(double(data{1}), labels), double(data{1}));
            assert_near(tensor_features(train{1}(data{1}, labels), data{1}), expected, 1e-8);
        end
    end
end

function sparse_samples_give_what_full_ones_give()
    X = sprand(12, 30, 0.4);
    labels = repmat(1:2, 1, 15);
    for data = {X, X > 0.3}
        for train = all_trainers(12)
            assert(tensor_features(train{1}(data{1}, labels), data{1}), ...
                   tensor_features(train{1}(full(data{1}), labels), full(data{1})));
        end
    end
end

function ranges_and_diagonal_matrices_are_arrays_too()
    for data = {1:9, eye(4), diag([3, 2, 1])}
        assert(mps_train(data{1}), mps_train(full(data{1}) + 0 * rand(size(data{1}))));
    end
end

function modes_of_size_one_recover_exactly()
    warning('off', 'mpstensor:oneSample', 'local');
    for sizes = {[5, 8], [1, 5, 8], [5, 1, 8], [4, 5, 1, 8], [1, 1, 8], [1, 8], [5, 1]}
        X = randn(sizes{1});
        for train = decomposers()
            [model, cores] = train{1}(X, 1);
            assert(all(model.ranks >= 1));
            assert_near(reconstruct_any(model, cores), X, 1e-12);
            assert(train{1}(X, 'Ranks', model.ranks').ranks, model.ranks);
        end
    end
end

function a_long_side_needs_no_square_matrix()
    for sizes = {[3, 3, 200000], [100000, 2, 3]}
        X = randn(sizes{1});
        labels = mod(1:size(X, 3), 2);
        for train = [all_trainers([sizes{1}(1:2), 1]), {@(X, ~) mps_train(X, 'Solver', 'svd')}]
            assert(extra_memory(@() train{1}(X, labels)) < 20 * 8 * numel(X));
        end
    end
end

function many_modes_work()
    X = randn([repmat(2, 1, 20), 3]);
    for train = decomposers()
        [model, cores] = train{1}(X, 'MaxRank', 4);
        assert(model.relative_error, true_error(model, cores, X), 1e-9);
    end
    model = mps_train(rand([repmat(2, 1, 24), 2], 'single') > 0.5, 'MaxRank', 2);
    assert([numel(model.left), numel(model.right)], [12, 12]);
end

function a_small_exact_case_has_its_known_ranks()
    X = reshape(1:24, 2, 3, 4);
    [~, R] = hooi_train(X, 'Ranks', [1, 2]);
    assert(size(R), [1, 2, 4]);
    assert(hooi_train(X, 'Tolerance', 1e-6).ranks, [2, 2]);
end

function an_exact_fit_has_no_error_and_stops_early()
    X = times_mode(times_mode(randn(3, 3, 20), randn(9, 3), 1), randn(8, 3), 2);
    for train = decomposers()
        model = train{1}(X, 'Ranks', 3);
        assert(isreal(model.relative_error) && model.relative_error >= 0);
        assert(model.relative_error < 1e-13);
    end
    assert(hooi_train(X, 'Ranks', 3).sweeps <= 2);
end

function flat_data_give_ranks_of_one()
    rank_one = randn(4, 1) .* randn(1, 5) .* randn(1, 1, 6);
    for data = {rank_one, repmat(0.1, 4, 5, 6), zeros(4, 5, 6), zeros(4, 5, 6, 'uint8')}
        for train = decomposers()
            [model, cores] = train{1}(data{1}, 1);
            assert(model.ranks, [1, 1]);
            assert(model.relative_error < 1e-13);
            assert_near(reconstruct_any(model, cores), double(data{1}), 1e-13);
        end
        for train = all_trainers([4, 5, 1])
            F = tensor_features(train{1}(data{1}, [1, 1, 1, 2, 2, 2]), data{1});
            assert(all(isfinite(F(:))));
        end
    end
    assert(mps_train(repmat(rand(4, 5), 1, 1, 7)).ranks, [1, 1]);
    assert_refused(@() csp_train(zeros(4, 5, 2), 1:2), 'flatData', 'constant');
end

function tiny_singular_values_are_found()
    X = orth(randn(8, 4)) * diag([1, 1e-3, 1e-6, 1e-10]) * orth(randn(30, 4))';
    for train = {@mps_train, @hooi_train}
        for request = [1e-9, 3; 1e-12, 4]'
            [model, cores] = train{1}(X, 'Center', false, 'Tolerance', request(1));
            assert(model.ranks, request(2));
            assert(true_error(model, cores, X) <= request(1));
        end
    end
end

function a_large_mean_changes_nothing()
    X = round(2^12 * decaying_tensor([6, 5, 4, 30])) / 2^12;
    for train = {@mps_train, @mpca_train, @(X) hooi_train(X, 'Center', true)}
        [clean, expected] = train{1}(X);
        [model, cores] = train{1}(X + 1e9);
        assert(model.ranks, clean.ranks);
        assert_near(model.factors, clean.factors, 1e-6);
        assert_near(cores, expected, 1e-6);
    end
end

function an_outlying_first_sample_changes_nothing()
    X = decaying_tensor([6, 5, 3000]);
    X(:, :, 1) = 1000 * X(:, :, 1);
    assert_same_model(mps_train(X, 0.99), mps_train(flip(X, 3), 0.99), 1e-10);
end

function the_unit_changes_nothing()
    [X, labels] = labelled_tensor([6, 15], 2, 10, 1);
    for train = all_trainers()
        expected = tensor_features(train{1}(X, labels), X);
        for unit = [1e-200, 1e-30, 1e200]
            F = tensor_features(train{1}(unit * X, labels), unit * X);
            assert_near(F / norm(F(:)), expected / norm(expected(:)), 1e-8);
        end
    end
end

function training_repeats_and_ignores_the_order_of_samples()
    [X, labels] = labelled_tensor([20, 30], 2, 200, 1);
    order = randperm(400);
    state = {rand('state'), randn('state')};
    for train = all_trainers()
        model = train{1}(X, labels);
        assert(isequal(train{1}(X, labels), model));
        assert_near(tensor_features(train{1}(X(:, :, order), labels(order)), X), ...
                    tensor_features(model, X), 1e-8);
    end
    assert({rand('state'), randn('state')}, state);
end

function no_samples_give_an_empty_result()
    [X, labels] = labelled_tensor([4, 9], 2, 5, 1);
    for train = all_trainers()
        model = train{1}(X, labels);
        width = size(tensor_features(model, X), 2);
        assert(tensor_features(model, zeros(4, 9, 0)), zeros(0, width));
    end
    for train = decomposers()
        model = train{1}(X, 'Ranks', [2, 3]);
        assert(reconstruct_any(model, zeros(2, 3, 0)), zeros(4, 9, 0));
    end
    assert(mps_project(mps_train(X, 'Ranks', 2), zeros(4, 9, 0)), zeros(2, 2, 0));
end

function samples_may_lie_along_any_dimension()
    [X, labels] = labelled_tensor([5, 20], 2, 400, 1);
    for train = all_trainers()
        expected = tensor_features(train{1}(X, labels), X);
        for order = [3, 1, 2; 1, 3, 2; 1, 2, 3]'
            Y = permute(X, order);
            where = {'SampleDim', find(order == 3)};
            assert_near(tensor_features(train{1}(Y, labels, where{:}), Y, where{:}), expected, ...
                        1e-8);
        end
    end
end

function the_callers_data_are_never_written_to()
    [X, labels] = labelled_tensor([5, 20], 2, 10, 1);
    copy = X + 0;
    for train = all_trainers()
        tensor_features(train{1}(X, labels), X);
    end
    mps_train(X(:, :), 'Solver', 'svd', 'Center', false);
    assert(X, copy);
end

function tests = test_refused_input()
    tests = localfunctions();
end

function trainers = all_that_train()
    trainers = [all_trainers(), {@tensor_fit, @tensor_crossval}];
end

function the_first_sample_with_nan_or_inf_is_named()
    [X, labels] = labelled_tensor([4, 9], 2, 4, 1);
    for bad = [NaN, Inf, -Inf]
        Y = X;
        Y(2, 3, [5, 7]) = bad;
        for train = all_that_train()
            assert_refused(@() train{1}(Y, labels), 'nonFinite', 'sample 5');
            assert_refused(@() train{1}(single(Y), labels), 'nonFinite', 'sample 5');
        end
        for train = all_trainers()
            assert_refused(@() tensor_features(train{1}(X, labels), Y), 'nonFinite', 'sample 5');
        end
        F = squeeze(Y(2, :, :))';
        clean = squeeze(X(2, :, :))';
        for train = all_classifiers()
            assert_refused(@() train{1}(F, labels), 'nonFinite', 'sample 5');
            assert_refused(@() classify_any(train{1}(clean, labels), F), 'nonFinite', 'sample 5');
        end
        assert_refused(@() mps_reconstruct(mps_train(X, 1), Y), 'nonFinite', 'sample 5');
        assert_refused(@() morlet_transform(repmat(Y, 1, 9), 100), 'nonFinite', 'sample 5');
    end
end

function data_of_the_wrong_class_are_named()
    for train = [all_classifiers(), {@csp_train, @rumlda_train}]
        assert_refused(@() train{1}(complex(rand(2), 1), 1:2), 'dataClass', 'complex.*double');
    end
    cases = {repmat('a', 2, 2, 2), 'char'; cell(2, 2), 'cell'
             struct('a', 1), 'struct'; @sin, 'function_handle'};
    for train = [all_that_train(), all_classifiers()]
        for i = 1:size(cases, 1)
            assert_refused(@() train{1}(cases{i, 1}, 1:2), 'dataClass', [cases{i, 2} '.*double']);
        end
        for empty = {[], zeros(3, 0), zeros(0, 3)}
            assert_refused(@() train{1}(empty{1}, []), 'emptyData', 'at least one|needs a');
        end
    end
end

function both_sizes_are_named()
    [X, labels] = labelled_tensor([4, 5, 6], 2, 4, 1);
    for train = all_trainers([4, 5, 6])
        assert_refused(@() tensor_features(train{1}(X, labels), ones(5, 4, 6)), 'sampleSize', ...
                       '5x4x6.*4x5x6');
    end
    assert_refused(@() tensor_features(csp_train(rand(4, 9, 2), 1:2), ones(5, 9)), 'sampleSize', ...
                   '5x9.*4x9');
    assert_refused(@() mps_reconstruct(mps_train(X, 'Ranks', 2), ones(3, 2)), 'sampleSize', ...
                   '3x2.*2x2');
    assert_refused(@() lda_predict(lda_train(rand(4, 3), [1, 1, 2, 2]), ones(1, 2)), ...
                   'featureSize', '2 features.*takes 3');
end

function values_out_of_range_are_named()
    X = rand(4, 5, 6);
    for train = {@mps_train, @hooi_train, @ttpca_train}
        for epsilon = {0, 90, NaN, -1, [0.5, 0.6], {0.5}}
            assert_refused(@() train{1}(X, epsilon{1}), 'threshold', '\(0, 1\]');
        end
        assert_refused(@() train{1}(X, 'Ranks', 2, 'Tolerance', 0.1), 'optionConflict', ...
                       'Ranks.*Tolerance');
    end
    for train = {@mps_train, @hooi_train, @mpca_train}
        for rank = [1.5, -1, 0, NaN]
            assert_refused(@() train{1}(X, 'Ranks', rank), 'option', 'whole numbers of at least 1');
        end
        assert_refused(@() train{1}(X, 'Ranks', [1, 2, 3]), 'option', '3 values.*1 or 2');
        assert_refused(@() train{1}(X, 'Ranks'), 'option', 'no value');
        assert_refused(@() train{1}(X, 'Solver', 'qr'), 'option', 'gram');
        assert_refused(@() train{1}(X, 'SampleDim', 9), 'option', '4x5x6');
    end
    assert_refused(@() mpca_train(X, 101), 'threshold', '100');
    assert_refused(@() mps_train(X, 'Left', 1, 'Right', 1), 'option', 'twice');
    assert_refused(@() tensor_fit(X, 1:6, 'Epsilon', 90), 'option', '\(0, 1\]');
    assert_refused(@() rumlda_train(X, 1:6, 1.5), 'option', 'whole');
    assert_refused(@() knn_train(rand(3), 1:3, 'K', 4), 'option', '1 to the 3');
end

function a_misspelt_option_lists_the_valid_ones()
    X = rand(4, 5, 6);
    for train = all_that_train()
        assert_refused(@() train{1}(X, 1:6, 'SampleDims', 3), 'unknownOption', ...
                       'SampleDims.*options are.*SampleDim');
    end
    calls = {@(o) mps_project(mps_train(X), X, o{:}), @(o) lda_train(rand(2), 1:2, o{:}), ...
             @(o) holdout_split(1:4, 0.5, o{:}), @(o) tensor_source({}, o{:}), ...
             @(o) load_images('.', o{:}), @(o) load_coil('.', o{:}), @(o) load_eyfb('.', o{:}), ...
             @(o) load_bci('.', o{:}), @(o) load_gait('.', o{:}), @(o) experiment_coil(o{:}), ...
             @(o) experiment_timing([], o{:}), @(o) plot_reconstruction(mps_train(X), X, o{:})};
    for call = calls
        assert_refused(@() call{1}({'Colour', 1}), 'unknownOption', 'Colour.*options are \w+');
    end
end

function wrong_labels_are_named()
    X = rand(4, 5, 6);
    takers = {@(y) rumlda_train(X, y), @(y) csp_train(X, y), @(y) lda_train(rand(6, 2), y), ...
              @(y) tensor_fit(X, y), @(y) tensor_crossval(X, y), ...
              @(y) knn_train(rand(6, 2), y), @(y) mpca_train(X, 'Labels', y)};
    for take = takers
        assert_refused(@() take{1}([1, 2, 1, 2, 1]), 'labelCount', '5 labels for 6');
        assert_refused(@() take{1}([1, 2, 1, 2, 1, 2, 1]), 'labelCount', '7 labels for 6');
        assert_refused(@() take{1}({}), 'labelCount', '0 labels for 6');
        assert_refused(@() take{1}([1, 2, NaN, 2, 1, 2]), 'labels', 'label 3 is NaN');
        assert_refused(@() take{1}(num2cell(1:6)), 'labels', 'cellstr');
    end
    for take = takers(1:5)
        assert_refused(@() take{1}(ones(1, 6)), 'classCount', 'two classes');
    end
    assert(mpca_train(X, 'Labels', []), mpca_train(X));
    assert_refused(@() holdout_split([1, NaN], 0.5), 'labels', 'NaN');
    assert_refused(@() success_rate({'a'}, 1), 'labels', 'text');
end

function a_damaged_model_names_its_field()
    [X, labels] = labelled_tensor([4, 9], 2, 5, 1);
    F = X(:, :)';
    users = cellfun(@(train) {train(X, labels), @(m) tensor_features(m, X)}, all_trainers(), ...
                    'UniformOutput', false);
    for train = all_classifiers()
        users{end + 1} = {train{1}(F, F(:, 1) > 0), @(m) classify_any(m, F)};
    end
    users{end + 1} = {tensor_fit(X, labels, 'Epsilon', 0.9), @(m) tensor_predict(m, X)};
    for user = users
        [model, use] = user{1}{:};
        remarks = {'sample_count', 'sweeps', 'component_values', 'data_error', 'shrinkage', ...
                   'factor_sums', 'hint'};
        for name = setdiff(fieldnames(model)', remarks)
            assert_refused(@() use(rmfield(model, name{1})), 'model', name{1});
            if ~strcmp(name{1}, 'table')
                assert_refused(@() use(setfield(model, name{1}, ones(3, 2, 7))), 'model', name{1});
            end
        end
        assert_refused(@() use(setfield(model, 'format', 5)), 'model', 'format.*newer');
        assert_refused(@() use([model, model]), 'model', 'struct');
    end
end

function a_model_of_another_method_is_refused()
    X = rand(4, 5, 6);
    assert_refused(@() mps_project(hooi_train(X), X), 'model', 'method.*hooi');
    assert_refused(@() tucker_project(mps_train(X), X), 'model', 'method.*mps');
    assert_refused(@() mps_reconstruct(ttpca_train(X), X), 'model', 'method.*ttpca');
    assert_refused(@() knn_predict(mps_train(X), X), 'model', 'method.*mps');
    assert_refused(@() tensor_features(knn_train(1, 1), X), 'model', 'method.*knn');
end

function a_request_past_the_limits_gives_its_size()
    batch = zeros(50000, 1000, 'uint8');
    many = tensor_source(@(i) batch, 50, 'Verbose', false);
    assert_refused(@() mps_train(many), 'tooLarge', '50000x50000.*GB');
    model = hooi_train(rand(1000, 1000, 2), 'Ranks', 1);
    assert_refused(@() tucker_reconstruct(model, ones(1, 1, 1e7)), 'memory', 'GB');
    assert_refused(@() mps_train(sparse(1e9, 1e4)), 'memory', 'GB');
    assert_refused(@() knn_train(sparse(1e9, 1e4), 1), 'memory', 'GB');
    assert_refused(@() mps_train(ones([ones(1, 64), 2])), 'tooLarge', '65 dimensions');
    assert_refused(@() csp_train(rand(200000, 2, 2), 1:2), 'memory', 'GB');
    assert_refused(@() rumlda_train(rand(2, 2, 2), 1:2, 1e13), 'memory', 'GB');
end

% `load` calls tensor_train with no inputs.
function too_few_inputs_show_the_form()
    for name = public_functions()
        if isempty(regexp(name{1}, '^(experiment_|load_[^it]|tensor_train)|demo|mpi|system'))
            assert_refused(@() feval(name{1}), 'usage', name{1});
        end
    end
end

function tests = test_array_files()
    tests = localfunctions();
end

function put_array(file, array)
    mpstensor.write_file(file, struct('array', array));
end

function files_of_one_name_are_all_read()
    [X, labels] = labelled_tensor([4, 5], 2, 5, 0.1);
    parts = {'train', 1:7; 'test', 8:10};
    for pattern = {'folders/PART/NAME.mat', 'dots/NAME.PART.mat'}
        for part = parts'
            file = strrep(pattern{1}, 'PART', part{1});
            put_array(strrep(file, 'NAME', 'x'), X(:, :, part{2}));
            put_array(strrep(file, 'NAME', 'y'), labels(part{2}));
        end
        data = load_tensors(strtok(pattern{1}, '/'));
        assert({data.X, data.labels, data.is_test}, {X, labels(:), (1:10)' > 7});
    end

    taken = struct('x_1', 1, 'x_1_2', 2);
    assert(mpstensor.files.variable_name('x-1', taken), 'x_1_3');
end

function one_hot_labels_are_classes_wherever_they_lie()
    [X, labels] = labelled_tensor([3, 4], 2, 5, 0.1);
    one_hot = double(labels(:) == 1:2);
    put_array('set/x.mat', X);
    put_array('set/y.mat', one_hot);
    assert(load_tensors('set').labels, labels(:) - 1);
    mpstensor.write_file('both.mat', struct('X', X, 'y', one_hot));
    assert(quiet_fit(tensor_source('both.mat'), 'Classifier', 'lda').classes, [0; 1]);
end

function channels_and_wavelengths_are_no_labels()
    X = rand(3, 8);
    lists = {'wavelength', [400, 500, 600]; 'spread', [2, 9, 4]; 'mask', [1, 0, 1]
             'channels', {'C3', 'Cz', 'C4'}; 'channel_labels', {'C3', 'Cz', 'C4'}; 'trial', 1:8};
    for list = lists'
        mpstensor.write_file('set.mat', struct('X', X, list{1}, list(2)));
        data = load_tensors('set.mat');
        assert({data.X, data.labels}, {X, []});
        assert(mps_train(tensor_source('set.mat')).sample_count, 8);
    end

    species = repmat({'setosa'; 'virginica'}, 4, 1);
    mpstensor.write_file('set.mat', struct('meas', X', 'species', {species}));
    data = quietly(@load_tensors, 'set.mat');
    assert({data.X, data.labels}, {X, species});
    mpstensor.write_file('set.mat', struct('X', X, 'age', sin(1:8)));
    assert(quietly(@load_tensors, 'set.mat').labels, sin(1:8)');
end

function a_fit_remembers_where_the_samples_lay_in_its_files()
    [X, labels] = labelled_tensor(6, 2, 10, 0.1);
    labels = labels(:);
    mpstensor.write_file('train.mat', struct('fea', X', 'gnd', labels));
    put_array('square.mat', X(:, 1:6)');
    put_array('last.mat', X);

    for from = {'train.mat', load_tensors('train.mat'), tensor_source('train.mat')}
        fit = quiet_fit(from{1}, 'Classifier', 'lda');
        assert(tensor_predict(fit, 'square.mat'), labels(1:6));
        assert(tensor_predict(fit, 'last.mat'), labels);
        assert(tensor_predict(fit, X'), labels);
        assert(tensor_predict(fit, X), labels);
        assert_warns(@() tensor_predict(fit, X(:, 1:6)), 'ambiguousData', 'SampleDim');
    end

    fit = quiet_fit(X, labels, 'Classifier', 'lda');
    assert(tensor_predict(fit, 'square.mat', 'SampleDim', 1), labels(1:6));
end

function arrays_are_resized_for_a_fit_and_a_source()
    [X, labels] = labelled_tensor([8, 8, 3], 2, 5, 0.1);
    first = permute(X, [4, 1, 2, 3]);
    mpstensor.write_file('set.mat', struct('X', first, 'labels', labels));
    put_array('new.mat', first);
    reading = {'Size', 4, 'Gray', true};

    fit = quiet_fit('set.mat', reading{:}, 'Classifier', 'lda');
    assert(tensor_predict(fit, 'new.mat'), labels(:));
    assert_same_model(mps_train(tensor_source('set.mat', reading{:})), ...
                      mps_train(load_tensors('set.mat', reading{:}).X), 1e-9);
end

function sets_that_may_be_misread_get_a_warning()
    [X, labels] = labelled_tensor([3, 4], 2, 5, 0.1);
    for file = {'people/anna/set', 'people/ben/set', 'parts/train', 'parts/test'}
        mpstensor.write_file([file{1} '.mat'], struct('X', X, 'y', labels));
    end
    assert_warns(@() load_tensors('people'), 'ambiguousData', 'labels of their own.*anna');
    assert(size(load_tensors({'people/anna/set.mat', 'people/ben/set.mat'}).X), [3, 4, 20]);
    assert_warns(@() tensor_source('parts'), 'ambiguousData', 'includes.*test.mat');
end

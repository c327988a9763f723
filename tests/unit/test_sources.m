function tests = test_sources()
    tests = localfunctions();
end

function parts = cut(X, counts)
    sizes = num2cell(size(X, 1:ndims(X) - 1));
    parts = reshape(mat2cell(X, sizes{:}, counts), 1, []);
end

function source = source_of(parts, varargin)
    source = tensor_source(@(i) parts{i}, numel(parts), varargin{:});
end

function files = save_parts(parts, folder)
    files = arrayfun(@(i) sprintf('%s/part%d.mat', folder, i), 1:numel(parts), ...
                     'UniformOutput', false);
    for i = 1:numel(parts)
        mpstensor.write_file(files{i}, struct('frames', parts{i}, 'note', 'text'));
    end
end

function batch = counted_read(reads, parts, i)
    reads(i) = reads(i) + 1;
    batch = parts{i};
end

function count = passes(train, memory)
    reads = containers.Map(1:3, zeros(1, 3));
    parts = cut(decaying_tensor([20, 15, 10, 30]), [9, 10, 11]);
    train(tensor_source(@(i) counted_read(reads, parts, i), 3, 'Memory', memory));
    count = reads(3);
end

function a_source_gives_what_the_array_gives()
    for sizes = {[6, 5, 4, 30], [40, 30], [1500, 30], [3, 1, 50, 30]}
        X = decaying_tensor(sizes{1}) + 1;
        for counts = {[7, 0, 1, 22], [0, 1, 29, 0], 30}
            for train = {@mps_train, @hooi_train, @mpca_train}
                for extra = {'auto', 0; 'auto', 1e9; 'svd', 1e9}'
                    source = source_of(cut(X, counts{1}), 'Memory', extra{2});
                    [expected, cores] = train{1}(X, 'Solver', extra{1});
                    [model, streamed] = train{1}(source, 'Solver', extra{1});
                    assert_same_model(model, expected, 1e-9);
                    assert_near(streamed, cores, 1e-9);
                end
            end
        end
    end
end

function batches_may_differ_in_class_or_be_single_samples()
    X = double(randi(200, 5, 4, 12));
    parts = {uint8(X(:, :, 1:4)), [], single(X(:, :, 5:6)), X(:, :, 7:12)};
    assert_same_model(mps_train(source_of(parts)), mps_train(X), 1e-10);
    singles = source_of(cut(X, ones(1, 12)), 'SampleSize', [5, 4]);
    assert_same_model(mps_train(singles), mps_train(X), 1e-10);
    turned = source_of({permute(X(:, :, 1:5), [3, 1, 2]), permute(X(:, :, 6:12), [3, 1, 2])});
    assert_same_model(mps_train(turned, 'SampleDim', 1), mps_train(X), 1e-10);
end

function features_and_predictions_take_a_source()
    [X, labels] = labelled_tensor([5, 12], 2, 10, 1);
    source = source_of(cut(X, [1, 0, 12, 7]));
    for train = all_trainers()
        model = train{1}(X, labels);
        assert_near(tensor_features(model, source), tensor_features(model, X), 1e-11);
        assert(size(tensor_features(model, source_of({})), 1), 0);
    end
    fit = tensor_fit(X, labels, 'Epsilon', 0.9);
    assert(tensor_predict(fit, source), tensor_predict(fit, X));
    assert(mpca_train(source, 'Labels', labels).order, mpca_train(X, 'Labels', labels).order);
    [~, expected] = ttpca_train(X, 0.9, 4);
    for memory = [0, 1e9]
        [~, F] = ttpca_train(source_of(cut(X, [1, 0, 12, 7]), 'Memory', memory), 0.9, 4);
        assert_near(F, expected, 1e-9);
    end
end

function files_are_found_in_natural_order()
    X = decaying_tensor([5, 4, 24]);
    files = save_parts(cut(X, repmat(2, 1, 12)), 'my [data] é');
    mpstensor.write_file('my [data] é/._part1.mat', 'litter');
    [~, expected] = mps_train(X);
    for from = {'my [data] é/part*.mat', 'my [data] é', 'my*/p?rt*.mat', files}
        [~, G] = mps_train(tensor_source(from{1}));
        assert_near(G, expected, 1e-10);
    end
end

function passes_are_as_few_as_the_manual_says()
    mps = @(source) mps_train(source, 'Ranks', 3);
    hooi = @(source) hooi_train(source, 'Ranks', 3, 'MaxIter', 4, 'Convergence', 0);
    mpca = @(source) mpca_train(source, 'Ranks', 3);
    assert([passes(mps, 1e9), passes(hooi, 1e9), passes(mpca, 1e9)], [2, 1 + 6, 1 + 2]);
    assert([passes(mps, 0), passes(hooi, 0), passes(mpca, 0)], [3, 1 + 12, 1 + 3 + 1]);
end

function a_bad_batch_is_named()
    parts = cut(rand(4, 5, 12), [3, 4, 5]);
    model = mps_train(cat(3, parts{:}));
    faults = {rand(5, 4, 3), 'sampleSize', 'batch 3.*5x4.*4x5'
              cat(3, rand(4, 5), NaN(4, 5)), 'nonFinite', 'batch 3.*sample 2'
              {1}, 'dataClass', 'batch 3'
              complex(rand(4, 5, 2), 1), 'dataClass', 'batch 3'};
    for use = {@mps_train, @hooi_train, @mpca_train, @ttpca_train, @(Y) mps_project(model, Y)}
        for fault = faults'
            assert_refused(@() use{1}(source_of([parts(1:2), fault(1)])), fault{2:3});
        end
        assert_refused(@() use{1}(tensor_source(@(i) parts{i}, 4)), 'source', 'batch 4.*bound');
    end
    assert_refused(@() mps_train(source_of({})), 'emptyData', 'at least one');
    assert_refused(@() mps_train(source_of({zeros(4, 5, 0)})), 'emptyData', 'at least one');
    assert_refused(@() mpca_train(source_of(parts), 'Labels', 1:5), 'labelCount', ...
                   '5 labels for 12');
end

function a_source_that_changes_is_named()
    X = rand(4, 5, 6);
    for train = {@mps_train, @hooi_train, @mpca_train}
        drifting = tensor_source(@(i) X + (i == 2) * rand(), 3);
        assert_refused(@() train{1}(drifting), 'sourceChanged', 'batch 2');
        growing = tensor_source(@(i) zeros(4, 5, 2 + (i == 3) * randi(1000)) + X(:, :, i), 3);
        assert_refused(@() train{1}(growing), 'sourceChanged', 'batch 3');
    end
end

function a_bad_file_is_named()
    files = save_parts(cut(rand(4, 5, 90), [30, 30, 30]), 'data');
    source = tensor_source(files);
    bytes = fileread(files{2});
    for length = [0, 100, 128, 140, 2000]
        mpstensor.write_file(files{2}, bytes(1:length));
        assert_refused(@() mps_train(source), 'badFile', 'batch 2.*part2.mat');
    end
    delete(files{2});
    assert_refused(@() mps_train(source), 'missingFile', 'batch 2.*part2.mat');
    mpstensor.write_file(files{2}, struct('frames', rand(4, 5, 2), 'masks', rand(4, 5, 2)));
    assert_refused(@() mps_train(source), 'variable', 'part2.*frames.*masks.*''Variable''');
    assert(mps_train(tensor_source(files, 'Variable', 'FRAMES')).sample_count, 62);
end

function functions_that_cannot_take_a_source_say_so()
    source = source_of({rand(4, 5, 2)});
    for use = {@rumlda_train, @csp_train, @tensor_crossval, @knn_train, @lda_train}
        assert_refused(@() use{1}(source, 1:2), 'sourceNotAllowed', 'tensor_source');
    end
end

function a_part_of_a_stream_has_just_the_chosen_samples()
    X = rand(3, 2, 9);
    rows = {(5:7)', (8:10)', (11:13)'};
    stream = struct('count', 20, 'rows', {rows}, 'read', @(i) X(:, :, rows{i} - 4));
    part = mpstensor.data.part_of_stream(stream, [3, 2], [13, 2, 6, 11]);
    assert(part.rows, {6, [11; 13]});
    assert(cat(3, part.read(1), part.read(2)), X(:, :, [2, 7, 9]));
end

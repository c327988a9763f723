function tests = test_windows()
    tests = localfunctions();
end

function [scene, truth] = patchy_scene(side, signal)
    truth = repelem(reshape(mod(randperm(36), 3) + 1, 6, 6), side / 6, side / 6);
    spectra = signal * eye(3, 4);
    scene = reshape(spectra(truth, :), side, side, 4) + randn(side, side, 4);
end

function overlaps = do_overlap(one, other, sizes)
    distances = abs(permute(one, [1, 3, 2]) - permute(other, [3, 1, 2]));
    overlaps = any(all(distances < reshape(sizes, 1, 1, []), 3), 2);
end

function fit = plain_fit(data, varargin)
    fit = quiet_fit(data, 'Classifier', 'lda', 'Epsilon', 0.9, varargin{:});
end

%% Cutting

function windows_are_those_of_the_mirrored_array()
    for trial = 1:60
        extents = randi([2, 6], 1, randi([2, 4]));
        types = {'double', 'uint8', 'single', 'logical'};
        X = feval(types{mod(trial, 4) + 1}, randi([0, 99], extents));
        sizes = ceil(rand(size(extents)) .* extents);
        sizes(randperm(numel(sizes), randi(numel(sizes)) - 1)) = Inf;
        data = tensor_windows(X, sizes);
        assert(size(data.centres, 1), prod(extents(isfinite(sizes))));
        for k = [1, randi(size(data.centres, 1)), size(data.centres, 1)]
            assert(tensor_subset(data.X, k), plain_window(X, sizes, data.centres(k, :)));
        end
    end
end

function a_step_of_their_own_size_lays_windows_side_by_side()
    E = rand(3, 24);
    for width = [3, 4]
        data = tensor_windows(E, [Inf, width], 'Step', width);
        assert(tensor_subset(data.X, 1:24 / width), reshape(E, 3, width, []));
    end
    assert(tensor_windows(1:10, 4, 'Step', 4).centres, [3; 7; 10]);
    assert(tensor_windows(rand(4, 6, 2), [3, 3, Inf], 'Step', [4, 3]).centres, [3, 2; 3, 5]);
end

function labels_follow_their_positions()
    X = rand(3, 4, 2);
    labels_of = @(labels, varargin) tensor_windows(X, [1, 3, Inf], 'Labels', labels, varargin{:});
    truth = [0, 5, 0, 0; 0, 0, NaN, 7; 6, 0, 0, 0];
    data = labels_of(truth);
    assert({data.labels, data.centres}, {[6; 5; 7], [3, 1; 1, 2; 2, 4]});
    assert(data.notes{2}, '8 positions have 0, which is no label');
    assert(labels_of(uint8(truth)).labels, uint8([6; 5; 7]));
    assert(labels_of(truth > 5).labels, truth(:) > 5);
    assert(labels_of({'', 'b', '', ''; '', '', '', ''; 'a', '', '', ''}).labels, {'a'; 'b'});
    assert(size(labels_of(cat(3, truth, truth), 'Task', 'regression').labels), [11, 2]);

    at = {'At', [2, 4; 1, 1; 1, 2]};
    assert(labels_of(truth, at{:}).labels, [7; 5]);
    assert(labels_of([0, 1, NaN], at{:}).centres, [2, 4; 1, 1]);
    assert(labels_of(['ab'; 'cd'; 'ab'], at{:}).labels, ['ab'; 'cd'; 'ab']);
    assert(labels_of(char('a', '', 'b'), at{:}).labels, ['a'; 'b']);
    assert(tensor_subset(labels_of(truth), 2:3).centres, [1, 2; 2, 4]);
end

function zeros_are_not_lost_in_silence()
    X = rand(12, 12);
    assert_warns(@() tensor_windows(X, [3, 3], 'Labels', round(X)), 'zeroLabels', 'logicals');
    data = tensor_windows(X, [3, 3], 'Labels', round(5 * X));
    assert_warns(@() quiet_fit(data, 'Task', 'regression'), 'zeroLabels', 'regression');
end

function bad_windows_are_refused()
    X = rand(6, 8, 3);
    windows = @(varargin) tensor_windows(X, [3, 3, Inf], varargin{:});
    assert_refused(@() tensor_windows(X, [7, 3, Inf]), 'windowSize', 'larger than the array');
    for sizes = {[3, 3], [0, 3, 3], [2.5, 3, 3], [NaN, 3, 3], 'abc', {3}, [Inf, Inf, Inf]}
        assert_refused(@() tensor_windows(X, sizes{1}), 'option', 'sizes');
    end
    for labels = {ones(8, 6), ones(48, 1), ones(6, 8, 3), 1}
        assert_refused(@() windows('Labels', labels{1}), 'labelCount', 'cut modes, 6x8');
    end
    assert_refused(@() windows('Labels', zeros(6, 8)), 'emptyData', 'no window has a label');
    assert_refused(@() windows('Labels', cell(6, 8)), 'labels', 'cellstr');
    assert_refused(@() windows('At', [1, 1; 7, 1]), 'option', 'row 2');
    assert_refused(@() windows('At', [1, 1, 1]), 'option', '2 cut modes');
    assert_refused(@() windows('At', [1, 1], 'Labels', [1, 2]), 'labelCount', '1 windows');
    assert_refused(@() windows('At', [1, 1], 'Step', 2), 'optionConflict', 'Step');
    assert_refused(@() windows('Step', 1:4), 'option', '2 modes are cut');
    assert_refused(@() tensor_windows([], [1, 1]), 'emptyData', 'empty');
    assert_refused(@() quiet_fit(windows()), 'labelCount', 'no labels');
end

function windows_stand_wherever_loaded_samples_do()
    [scene, truth] = patchy_scene(18, 3);
    data = tensor_windows(scene, [3, 3, Inf], 'Labels', truth);
    X = tensor_subset(data.X, 1:324);
    for train = {@mps_train, @hooi_train, @mpca_train, @ttpca_train}
        model = train{1}(data);
        assert_near(abs(tensor_features(model, data)), abs(tensor_features(train{1}(X), X)), 1e-6);
    end
    assert(rumlda_train(data, [], 2), rumlda_train(X, truth(:), 2));
    [model, G] = mps_train(data);
    assert_near(mps_project(model, data), G, 1e-10);
    assert(mps_update(model, G, data).sample_count, 648);
    [lift, Z] = lift_train(data, 'none');
    assert({Z, lift_apply(lift, data)}, {X, X});
    assert(tensor_decompress(tensor_compress(data, 'MaxError', 0)), X);
    assert(tensor_complete(data), X);

    trials = tensor_windows(randn(4, 900), [Inf, 30], 'At', 20:30:890, 'Labels', mod(1:30, 2));
    assert(quietly(@quiet_fit, trials, 'Method', 'csp').model.method, 'csp');
    fit = plain_fit(data);
    for use = {@tensor_predict, @tensor_novelty, @tensor_features}
        assert(use{1}(fit, data), use{1}(fit, X), 1e-10);
    end
    assert(tensor_importance(fit, data), tensor_importance(fit, X, truth(:)));
    assert(ishandle([plot_features(fit, data), plot_reconstruction(model, data)]));
end

function windows_cost_no_copies_of_the_scene()
    scene = rand(150, 150, 20);
    train = @() mps_train(tensor_windows(scene, [9, 9, Inf]), 'MaxRank', 2);
    assert(extra_memory(train) < 81 * 8 * numel(scene) / 2);
end

%% Honest splits

function overlaps_are_found_exactly()
    for trial = 1:50
        sizes = randi(5, 1, randi(3));
        [one, other] = deal(randi(14, randi(30), numel(sizes)), randi(14, randi(6), numel(sizes)));
        assert(mpstensor.data.overlapping(struct('size', [Inf, sizes]), one, other), ...
               do_overlap(one, other, sizes));
    end
end

function no_fold_of_a_fit_trains_on_what_overlaps_its_own()
    options = mpstensor.search.read_options({});
    for trial = 1:6
        truth = randi(2, 40, 40) .* (rand(40) < 0.4);
        truth(randi(40, 1, 2), 13:14) = [3, 4; 5, 6]; % rare classes, on a border of tiles
        data = tensor_windows(rand(40), [5, 4], 'Labels', truth);
        options.Groups = data.groups;
        dataset = mpstensor.search.labelled_dataset(data.X, data.labels, options);
        subset = mpstensor.data.subset(dataset, (1:numel(data.labels))');
        subset.split = mpstensor.search.assign_folds(subset, 5, trial);
        subset = mpstensor.search.keep_apart(subset, trial);

        [centres, split] = deal(subset.input.windows.centres, subset.split);
        assert(unique(subset.index), (1:max(subset.index))');
        assert(max(subset.index), numel(unique(data.labels)));
        assert(nnz(split.is_held) > numel(data.labels) / 3);
        for fold = split.numbers
            assert(~any(do_overlap(centres(split.is_held & split.fold == fold, :), ...
                                   centres(split.fold ~= fold, :), [5, 4])));
        end
    end
end

function noise_with_patchy_labels_gives_chance()
    slow();
    [scene, truth] = patchy_scene(60, 0);
    scene = convn(scene, ones(3) / 9, 'same'); % so that a window resembles those that it overlaps
    data = tensor_windows(scene(:, :, 1:2), [9, 9, Inf], 'Labels', truth);
    options = {'Classifier', 'knn', 'K', 1, 'Epsilon', 0.9, 'Features', 32, 'Verbose', false};

    by_hand = quietly(@tensor_fit, tensor_subset(data.X, 1:3600), data.labels, options{:});
    assert(max([by_hand.ranking.score]) > 80);
    [causes, ~, fit] = causes_of(@tensor_fit, data, options{:});
    assert(max([fit.ranking.score]) < 45);
    assert(causes, {'guessing'});
    [causes, ~, result] = causes_of(@tensor_crossval, data, options{:});
    assert(result.accuracy < 45);
    assert(causes, {'guessing'});

    % Thin strips leak so much that only the margins keep them honest.
    strips = ceil(data.centres(:, 2) / 2);
    result = quietly(@tensor_crossval, data, options{:}, 'Groups', strips, 'Folds', 15);
    assert(result.accuracy < 45);
end

function a_real_signal_is_found_in_classes_and_in_numbers()
    [scene, truth] = patchy_scene(36, 2);
    result = tensor_crossval(tensor_windows(scene, [3, 3, Inf], 'Labels', truth), ...
                             'Classifier', 'lda', 'Epsilon', 0.99, 'Verbose', false);
    assert(result.accuracy > 80 && isempty(result.findings));
    assert(result.labels, truth(:));

    E = randn(2, 600);
    level = conv(E(1, :), ones(1, 5), 'same');
    data = tensor_windows(E, [Inf, 5], 'Labels', level, 'Task', 'regression');
    regression = {'Classifier', 'linear', 'Lift', 'none', 'Verbose', false};
    assert(tensor_crossval(data, regression{:}).r_squared > 0.95);
    map = tensor_map(tensor_fit(data, regression{:}), E);
    assert(map(3:598), level(3:598), 0.3);
end

function a_holdout_leaves_a_margin_and_one_without_is_a_finding()
    [scene, truth] = patchy_scene(36, 2);
    data = tensor_windows(scene, [3, 3, Inf], 'Labels', truth);
    [train, test] = holdout_split(data, 0.3);
    assert(train, find(~do_overlap(data.centres, data.centres(test, :), [3, 3])));
    fit = plain_fit(tensor_subset(data, train));
    assert(isempty(causes_of(@tensor_evaluate, fit, tensor_subset(data, test))));

    data.is_test(test) = true;
    assert(plain_fit(data).input.windows.centres, data.centres(train, :));
    data.is_test(:) = false;

    [few, many] = holdout_split(data, 0.8);
    assert(many, find(~do_overlap(data.centres, data.centres(few, :), [3, 3])));
    assert(numel(few) / 36^2, 0.2, 0.15);

    others = setdiff(1:36^2, train);
    [causes, text] = causes_of(@tensor_evaluate, fit, tensor_subset(data, others));
    assert(causes, {'windowsInTest'});
    assert(sscanf(text, '%d'), numel(others) - numel(test));
    another = tensor_windows(patchy_scene(36, 2), [3, 3, Inf], 'Labels', truth);
    assert(~any(strcmp(causes_of(@tensor_evaluate, fit, another), 'windowsInTest')));

    data = tensor_windows(scene(1:10, 1:10, :), [10, 10, Inf], 'Labels', randi(2, 10));
    assert_refused(@() tensor_crossval(data), 'windowSize', 'none is left');
end

function a_holdout_of_loaded_samples_keeps_each_class_its_share()
    data = tensor_windows(rand(1, 500), 1, 'Labels', repelem(1:50, 10));
    data.X = tensor_subset(data.X, 1:500);
    data.groups = [];
    [~, test] = holdout_split(data, 0.3);
    assert(data.labels(test), repelem((1:50)', 3));
end

%% Maps

function a_map_is_the_prediction_of_every_window()
    [scene, truth] = patchy_scene(24, 2);
    names = {'oak'; 'elm'; 'ash'};
    fit = plain_fit(tensor_windows(scene, [3, 2, Inf], 'Labels', names(truth)));
    other = repmat(scene(:, 1:19, :), 3, 2);
    windows = tensor_subset(tensor_windows(other, [3, 2, Inf]).X, 1:2736);
    [labels, scores] = tensor_predict(fit, windows);
    labels = reshape(labels, 72, 38);
    [map, map_scores] = tensor_map(fit, other);
    assert({map, map_scores}, {labels, reshape(scores, 72, 38, 3)}, 1e-12);

    assert(tensor_map(fit, other, 'Step', [3, 1]), repelem(labels(2:3:end, :), 3, 1));
    assert(tensor_map(fit, other, 'At', [5, 6; 72, 1]), [labels(5, 6); labels(72, 1)]);
    assert(mean(strcmp(tensor_map(tensor_compact(fit), other)(:), labels(:))) > 0.98);

    file = [tempname() '.mat'];
    save('-v7', file, 'fit');
    remove = onCleanup(@() delete(file));
    assert(tensor_map(load(file).fit, other), labels);
end

function a_recording_keeps_its_shape_and_may_be_complex()
    truth = repelem([1, 2, 1, 2, 2, 1, 2, 1], 50);
    E = randn(2, 400) / 4 + truth;
    fit = plain_fit(tensor_windows(1i * E, [Inf, 5], 'Labels', truth));
    [map, scores] = tensor_map(fit, 1i * E);
    assert(mean(map == truth) > 0.97 && isequal(size(scores), [1, 400, 2]));
    fit = plain_fit(tensor_windows(E', [5, Inf], 'Labels', truth));
    assert(mean(tensor_map(fit, E') == truth') > 0.97);
    fit = plain_fit(tensor_windows(E(1, :), 5, 'Labels', truth));
    assert(mean(tensor_map(fit, E(2, :)) == truth) > 0.97);
end

function a_map_needs_a_window_and_an_array_that_suits_it()
    [scene, truth] = patchy_scene(12, 3);
    data = tensor_windows(scene, [3, 3, Inf], 'Labels', truth);
    fit = plain_fit(data);
    assert_refused(@() tensor_map(fit, scene(:, :, 1:3)), 'sampleSize', 'any x any x 4');
    assert_refused(@() tensor_map(fit, scene(1:2, :, :)), 'windowSize', 'mode 1');
    assert_warns(@() tensor_map(fit, 1e4 * scene), 'valueRange', 'same units');
    with_windows = @(varargin) setfield(fit, 'input', 'windows', varargin{:});
    assert_refused(@() tensor_map(with_windows('size', 3), scene), 'model', 'size');
    assert_refused(@() tensor_map(with_windows([]), scene), 'noWindow', 'tensor_windows');

    whole = tensor_map(fit, scene);
    scene(rand(size(scene)) < 0.05) = NaN;
    assert_refused(@() tensor_map(fit, scene), 'nonFinite', 'tensor_complete');
    fit = plain_fit(tensor_windows(scene, [3, 3, Inf], 'Labels', truth), 'Missing', 'fill');
    assert(mean(tensor_map(fit, scene)(:) == whole(:)) > 0.7);

    scene(1:4, 1:3, :) = NaN;
    assert_warns(@() tensor_map(fit, scene), 'emptyWindows', '^6 windows');
    assert_warns(@() tensor_windows(scene, [3, 3, Inf]), 'emptyWindows', '^6 windows');
    assert(find(isnan(quietly(@tensor_map, fit, scene))), [1; 2; 3; 13; 14; 15]);
    assert(quietly(@tensor_windows, scene, [3, 3, Inf], 'Labels', truth).labels, ...
           truth([4:12, 16:end])');
end

function a_map_is_drawn_with_its_class_names()
    [scene, truth] = patchy_scene(12, 3);
    names = {'oak'; 'elm'; 'ash'};
    fit = plain_fit(tensor_windows(scene, [3, 3, Inf], 'Labels', names(truth)));
    tensor_map(fit, scene);
    assert(all(ismember(names, get(findall(gcf(), 'type', 'text'), 'string'))));
    [~, ~, colour] = unique(reshape(get(findobj(gca(), 'type', 'image'), 'cdata'), [], 3), 'rows');
    [~, ~, class] = unique(tensor_map(fit, scene));
    assert(size(unique([colour(:), class(:)], 'rows')), [3, 2]);

    E = reshape(scene, [], 4)';
    fit = plain_fit(tensor_windows(E, [Inf, 1], 'Labels', names(truth(:))));
    tensor_map(fit, E);
    assert(all(ismember(names, get(findall(gcf(), 'type', 'text'), 'string'))));
    assert(size(get(findobj(gca(), 'type', 'image'), 'cdata')), [3, 144, 3]);
end

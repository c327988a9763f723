function tests = test_honest_statistics()
    tests = localfunctions();
end

function options = quick()
    options = {'Classifier', 'lda', 'Epsilon', 0.9, 'Features', 6, 'Center', true, ...
               'Shrinkage', 0.5, 'Verbose', false};
end

% What tensor_evaluate and tensor_crossval make of two classes' predictions.
function result = rated(predicted, truth, group)
    dataset = struct('truth', truth, 'classes', [1; 2], 'output_count', 2, 'group', group);
    result = mpstensor.algebra.class_rates(struct('fold', ones(size(truth))), predicted, ...
                                           zeros(numel(truth), 0), dataset);
end

% Subjects of about 40 samples. `share` is that of the first class.
function [group, truth] = subjects(count, is_mixed, is_uneven, share)
    group = repelem((1:count)', ceil(40 * exp(is_uneven * 0.7 * randn(count, 1))));
    if is_mixed
        truth = 1 + (rand(size(group)) > share);
    else
        truth = 1 + (group > min(round(share * count), count - 1));
    end
end

% A normal value for each sample, of which a share of the variance is its subject's.
function values = subject_noise(group, share)
    offsets = randn(max(group), 1);
    values = sqrt(share) * offsets(group) + sqrt(1 - share) * randn(size(group));
end

% Whatever the subject effect, `rate` is the true rate among all subjects.
function result = simulate(count, is_mixed, is_uneven, effect, rate)
    [group, truth] = subjects(count, is_mixed, is_uneven, 0.5);
    is_wrong = subject_noise(group, effect) > sqrt(2) * erfinv(2 * rate - 1);
    result = rated(truth + is_wrong .* (3 - 2 * truth), truth, group);
end

function share = coverage(runs, varargin)
    holds = @(result) prod(result.accuracy_interval - 100 * varargin{end}) <= 0;
    share = mean(arrayfun(@(~) holds(simulate(varargin{:})), 1:runs));
end

% The predictions follow the subject, or its recording of each class, but not the class.
function share = false_alarms(runs, count, is_mixed, is_uneven, class_share, effect)
    share = 0;
    for run = 1:runs
        [group, truth] = subjects(count, is_mixed, is_uneven, class_share);
        predicted = 1 + (subject_noise(2 * group + truth, effect) > 2 * class_share - 1);
        share = share + (rated(predicted, truth, group).p_value < 0.05) / runs;
    end
end

function share = significant_slopes(runs, count, is_uneven, effect, slope, slope_spread)
    task = mpstensor.internal.plugin('tasks', 'regression');
    share = 0;
    for run = 1:runs
        group = subjects(count, true, is_uneven, 0.5);
        truth = subject_noise(group, effect);
        slopes = slope + slope_spread * subject_noise(group, 1);
        predicted = slopes .* truth + subject_noise(group, effect);
        share = share + (task.test_skill(predicted, truth, group) < 0.05) / runs;
    end
end

%% Few groups

function four_lucky_subjects_have_a_chance_of_one_in_sixteen()
    group = repelem((1:4)', 50);
    labels = mod(group, 2);
    X = @() reshape(labels, 1, 1, []) + randn(3, 3, 200) / 10;
    fit = tensor_fit(X(), labels, quick(){:});
    for result = {tensor_evaluate(fit, X(), labels, 'Groups', group), ...
                  tensor_crossval(X(), labels, 'Groups', group, quick(){:})}
        assert([result{1}.accuracy, result{1}.p_value], [100, 1 / 16], 1e-12);
        assert(result{1}.accuracy_interval, [100 * 0.05^(1 / 4), 100], 1e-9);
        assert(~isempty(strfind(tensor_summary(result{1}), 'not clearly better')));
    end
    assert(tensor_evaluate(fit, X(), labels).p_value, 0.5^200, -1e-9);
end

function an_interval_holds_the_rate_that_was_found()
    for count = 2:40
        truth = 1 + mod(1:count, 2)';
        for group = {zeros(count, 0), 1 + mod(1:count, 4)'}
            assert(rated(truth, truth, group{1}).accuracy_interval(2), 100);
            assert(rated(3 - truth, truth, group{1}).accuracy_interval(1), 0);
        end
    end
end

function intervals_hold_the_truth_with_few_groups()
    for count = [3, 5, 8]
        assert(coverage(50, count, true, false, 0.3, 0.75) >= 0.92);
        assert(coverage(25, count, false, true, 0.8, 0.95) >= 0.92);
    end
end

function noise_is_seldom_significant_and_an_effect_is()
    assert(false_alarms(50, 4, false, false, 0.5, 0.99) <= 0.05);
    assert(significant_slopes(100, 4, false, 0.99, 0, 0) <= 0.05);
    assert(significant_slopes(20, 5, false, 0.1, 1, 0) >= 0.9);
    assert(simulate(3, true, false, 0.02, 0.9).p_value < 0.05);
    assert(simulate(8, false, false, 0.1, 0.85).p_value < 0.01);
end

function intervals_hold_the_truth_in_every_design()
    slow();
    [count, is_uneven, effect, rate] = ndgrid([2, 3, 5, 8, 20], 0:1, [0.05, 0.5, 0.99], ...
                                              [0.6, 0.85, 0.98]);
    for d = 1:numel(count)
        found = coverage(300, count(d), mod(d, 2), is_uneven(d), effect(d), rate(d));
        assert(found >= 0.92, 'design %d: %g', d, found);
    end
end

% Of 300 runs at a true 5 %, more than 9 % come once in 500 designs.
function noise_is_seldom_significant_in_any_design()
    slow();
    [count, is_uneven, effect, kind] = ndgrid([2, 3, 5, 8, 20], 0:1, [0.1, 0.99], 0:3);
    found = zeros(numel(count), 2);
    for d = 1:numel(count)
        class_share = 0.5 + 0.25 * (kind(d) > 1);
        found(d, 1) = false_alarms(300, count(d), mod(kind(d), 2), is_uneven(d), class_share, ...
                                   effect(d));
        if kind(d) < 2
            found(d, 2) = significant_slopes(300, count(d), is_uneven(d), effect(d), 0, kind(d));
        end
    end
    assert(max(found(:)) <= 0.09 && mean(nonzeros(found)) <= 0.05, mat2str(found, 2));
end

function cross_validated_noise_is_seldom_significant()
    slow();
    for count = [4, 6, 10]
        group = repelem((1:count)', 10);
        chances = zeros(1, 60);
        for run = 1:numel(chances)
            X = randn(2, 2, count)(:, :, group) + randn(2, 2, numel(group)) / 10;
            chances(run) = quietly(@tensor_crossval, X, mod(group, 2), 'Groups', group, ...
                                   quick(){:}).p_value;
        end
        assert(mean(chances < 0.05) <= 0.07);
    end
end

%% Patches of a scene

function [X, labels] = patches_of(scene, side, count)
    corners = size(scene, 1:2) - side + 1;
    [rows, columns] = ind2sub(corners, randperm(prod(corners), count));
    X = arrayfun(@(i, j) {scene(i + (0:side - 1), j + (0:side - 1), :)}, rows, columns);
    X = cat(4, X{:});
    labels = rows' > corners(1) / 2;
end

function texts = overlap_in(X, group)
    dataset = mpstensor.data.dataset(X, [], false, false);
    dataset.index = ones(size(X, ndims(X)), 1);
    if nargin > 1
        dataset.group = group;
    end
    texts = strjoin(mpstensor.findings.overlap(dataset));
end

function patches_of_one_scene_overlap()
    scene = convn(randn(62, 62, 20), ones(3, 3, 3), 'same');
    for side = [4, 5, 9, 15]
        [X, labels] = patches_of(scene, side, ceil(3000 / side^2) + 40);
        standard = (X - mean(mean(X, 1), 2)) .* rand(1, 1, 1, size(X, 4));
        for form = {X, uint16(1000 + 50 * X), single(standard), X(:, :, 1:4, :), ...
                    permute(X, [3, 1, 2, 4]), permute(X, [1, 3, 2, 4]), squeeze(X(:, :, 1, :))}
            assert(~isempty(overlap_in(form{1})), '%s', mat2str(size(form{1})));
        end
    end
    [X, labels] = patches_of(scene, 5, 100);
    [~, texts] = causes_of(@tensor_fit, permute(X, [3, 1, 2, 4]), labels, quick(){:});
    assert(~isempty(regexp(texts, 'overlap along modes 2 and 3.*''Groups''', 'once')));
end

function separate_patches_do_not_overlap()
    scene = convn(randn(60, 60, 20), ones(3, 3, 3), 'same');
    tiles = reshape(permute(reshape(scene, 5, 12, 5, 12, 20), [1, 3, 5, 2, 4]), 5, 5, 20, []);
    slopes = (1:7)' .* rand(1, 1, 300) + 7.5 * (1:7) .* randi(2, 1, 1, 300);
    blobs = exp(-((1:9)' - randi(9, 1, 1, 300)).^2 - ((1:9) - randi(9, 1, 1, 300)).^2);
    for X = {tiles, randn(5, 5, 30, 300), rand(5, 5, 3, 2000) > 0.5, randi(4, 8, 8, 2000), ...
             slopes, reshape(1:2500, 5, 5, []), blobs + randn(9, 9, 300) / 100, ...
             repmat(rand(1, 1, 20, 50), 5, 5), zeros(5, 5, 20)}
        assert(overlap_in(X{1}), '');
    end
    X = cat(4, patches_of(scene(1:30, :, :), 5, 200), patches_of(scene(31:60, :, :), 5, 200));
    assert(overlap_in(X, repelem([1; 2], 200)), '');
end

function patches_of_a_real_scene_overlap()
    scene = getfield(load(data_path('arrays', 'pines_cube.mat')), 'X');
    for side = [5, 9]
        assert(~isempty(overlap_in(patches_of(scene, side, 400))));
    end
end

%% Matches by chance

function causes = found_in_halves(X, labels)
    train = 1:size(X, 2) / 2;
    [causes, ~, fit] = causes_of(@tensor_fit, X(:, train), labels(train), quick(){:});
    causes = [causes, causes_of(@tensor_evaluate, fit, X(:, train + train(end)), ...
                                labels(train + train(end)))];
    if ~isempty(strfind(tensor_summary(fit), 'exact copies'))
        causes{end + 1} = 'copies';
    end
    causes = setdiff(causes, {'guessing'});
end

function answers_that_match_by_chance_are_no_copies()
    one_hot = @(count) reshape((1:4)' == randi(4, 1, 5 * count), 20, count);
    for X = {rand(10, 60) > 0.5, rand(10, 600) > 0.5, rand(16, 800) > 0.5, rand(30, 400) > 0.95, ...
             randi(3, 8, 400), one_hot(400), randn(24, 400) + 2 * randn(1, 400) > 0, ...
             rand(5, 200) > 0.5}
        labels = X{1}(1, :) + randn(1, size(X{1}, 2)) > 0.5;
        causes = found_in_halves(X{1}, labels);
        assert(isempty(causes), '%s: %s', mat2str(size(X{1})), strjoin(causes));
    end
    X = rand(10, 200) > 0.5;
    assert(isempty(causes_of(@tensor_fit, tensor_source(@(i) X(:, i:2:end), 2), ...
                             [X(1, 1:2:end), X(1, 2:2:end)] + randn(1, 200) / 3 > 0.5, ...
                             quick(){:})));
end

function true_copies_of_answers_are_still_found()
    for X = {rand(40, 200) > 0.5, randi(5, 16, 200), [rand(2, 200); rand(8, 200) > 0.5]}
        table = X{1};
        table(:, [2, 150]) = table(:, [1, 7]);
        assert(found_in_halves(table, mod(1:200, 2)), {'copies', 'copiesInTest', 'twoLabels'});
    end
    assert(any(strcmp(found_in_halves(repmat(rand(10, 50) > 0.5, 1, 2), mod(1:100, 2)), ...
                      'copiesInTest')));
end

%% Models changed by hand

function yes = says_changed(model)
    text = tensor_summary(model);
    yes = ~isempty(strfind(text, 'changed after training'));
    assert(isempty(regexp(text, 'relative error +\d', 'once')), yes);
end

function model = without_last_column(model)
    if isfield(model, 'left')
        place = numel(model.left);
        model.factors{place} = model.factors{place}(:, :, 1:end - 1);
    else
        place = 1;
        model.factors{1} = model.factors{1}(:, 1:end - 1);
    end
    model.ranks(place) = model.ranks(place) - 1;
    if isfield(model, 'order')
        model.weights = model.weights(1:end - 1, :, :);
        model.order = (1:numel(model.weights))';
    end
end

function a_changed_model_says_so()
    real_samples = randn(6, 5, 4, 30);
    for X = {real_samples, real_samples + 1i * randn(6, 5, 4, 30)}
        for train = {@mps_train, @hooi_train, @mpca_train}
            trained = train{1}(X{1}, 1);
            for model = {trained, rmfield(trained, 'factor_sums')}
                assert(~says_changed(model{1}));
                cut = without_last_column(model{1});
                turned = model{1};
                turned.factors{1}(:) = orth(randn(6));
                for changed = {cut, turned}
                    assert(says_changed(changed{1}));
                    tensor_features(changed{1}, X{1});
                end

                skewed = model{1};
                skewed.factors{3}(1) = skewed.factors{3}(1) + 0.01;
                assert(says_changed(skewed));
                assert_warns(@() tensor_features(skewed, X{1}), 'changedModel', 'orthonormal');
            end
        end
    end

    model = hooi_train(real_samples, 'Ranks', 3);
    model.factors = hooi_train(randn(6, 5, 4, 30), 'Ranks', 3).factors;
    assert(says_changed(model));
end

function a_trained_model_is_never_taken_for_a_changed_one()
    for X = {randn(7, 6, 5, 12), decaying_tensor([7, 6, 5, 12]), 1e150 * rand(40, 3, 2, 4), ...
             ones(4, 3, 2, 5), complex(randn(4, 5, 3, 9), randn(4, 5, 3, 9))}
        for train = {@mps_train, @hooi_train, @mpca_train}
            for options = {{0.6}, {1}, {'CoreSize', 2}, {'Ranks', 2, 'Solver', 'svd'}}
                model = train{1}(X{1}, options{1}{:});
                save('-text', 'model.txt', 'model');
                assert(~says_changed(load('model.txt').model));
                assert(~says_changed(rmfield(model, 'factor_sums')));
            end
        end
    end
    [X, labels] = labelled_tensor([40, 30], 2, 20, 1);
    small = tensor_compact(quiet_fit(X, labels, 'Epsilon', 0.95, 'Classifier', 'lda'));
    assert(~says_changed(small));
    tensor_predict(small, X);
end

%% Too many classes

function a_class_for_every_sample_is_refused()
    F = rand(200000, 2);
    labels = (1:200000)';
    for train = {@kernel_train, @linear_train}
        assert_refused(@() train{1}(F, labels), 'classCount', '200000.*regression');
    end
    for train = {@tensor_fit, @tensor_crossval}
        assert_refused(@() train{1}(F', labels), 'classCount', '200000.*regression');
    end

    % These need no table of class against class, and scripts use them to find the nearest row.
    assert(knn_predict(knn_train(F, labels), F(1:5, :)), labels(1:5));
    clf = lda_train(F .* [1, 1e4], labels);
    assert(size(lda_predict(clf, F(1:5, :))), [5, 1]);
    assert_refused(@() lda_predict(clf, [F; F; F]), 'memory', 'a score for each class');
end

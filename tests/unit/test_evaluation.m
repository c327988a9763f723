function tests = test_evaluation()
    tests = localfunctions();
end

function result = rated(task, predicted, scores, dataset)
    task = mpstensor.internal.plugin('tasks', task);
    result = task.evaluate(struct('fold', ones(size(predicted, 1), 1)), predicted, scores, dataset);
end

function dataset = of_classes(truth, group)
    dataset = struct('truth', truth(:), 'classes', (1:max(truth))', 'output_count', max(truth), ...
                     'group', group(:));
end

function assert_says(result, pattern)
    text = tensor_summary(result);
    assert(~isempty(regexp(text, pattern, 'once')), '%s', text);
end

function options = quick()
    options = {'Classifier', 'lda', 'Epsilon', 0.9, 'Features', 6, 'Center', true, ...
               'Shrinkage', 0.5, 'Verbose', false};
end

%% The figures

function rates_agree_with_scikit_learn_and_scipy()
    outside = load(fixture('outside_rates.mat'));
    for theirs = [outside.four, outside.two]
        ours = rated('classification', theirs.predicted', theirs.scores, ...
                     of_classes(theirs.truth, []));
        for name = setdiff(fieldnames(theirs)', {'truth', 'predicted'})
            assert(ours.(name{1}), theirs.(name{1}), -1e-9);
        end
    end
    assert([ours.specificity, ours.sensitivity], theirs.class_accuracy, 1e-9);

    theirs = outside.numbers;
    ours = rated('regression', theirs.predicted, [], ...
                 struct('truth', theirs.truth, 'group', [], 'output_count', 2));
    for name = {'rmse', 'mae', 'r_squared', 'p_value'}
        assert(ours.(name{1}), theirs.(name{1}), -1e-9);
    end
end

% With many groups of middling rates, the interval is close to Student's for the groups' rates.
function groups_widen_the_interval_beyond_scipys_resampling()
    theirs = getfield(load(fixture('outside_rates.mat')), 'groups');
    truth = 1 + mod((1:720)', 2);
    predicted = truth;
    predicted(~theirs.is_right) = 3 - truth(~theirs.is_right);
    rate = @(group) rated('classification', predicted, rand(720, 2), of_classes(truth, group));
    grouped = rate(repmat(1:24, 1, 30));
    rates = 100 * mean(theirs.is_right, 2);
    t = 2.068658; % scipy.stats.t.ppf(0.975, 23)
    assert(grouped.accuracy_interval, mean(rates) + [-t, t] * std(rates) / sqrt(24), 0.6);
    assert(diff(grouped.accuracy_interval) > diff(theirs.interval));
    assert(diff(grouped.accuracy_interval) > 1.5 * diff(rate([]).accuracy_interval));
    assert(grouped.p_value > rate([]).p_value);
end

%% tensor_evaluate and tensor_crossval

function both_give_one_kind_of_result()
    [X, index] = labelled_tensor([5, 4], 2, 30, 1.5);
    names = {'ill'; 'well'};
    labels = names(index);
    fit = tensor_fit(X(:, :, 1:40), labels(1:40), quick(){:});
    result = tensor_evaluate(fit, X(:, :, 41:60), labels(41:60));
    [predicted, scores] = tensor_predict(fit, X(:, :, 41:60));
    assert({result.predicted, result.scores, result.labels}, {predicted, scores, labels(41:60)});
    assert(result.accuracy, success_rate(predicted, labels(41:60)), 1e-12);
    assert_says(result, 'interval.*beats guessing.*AUC.*sensitivity.*well.*specificity.*precision');

    crossed = tensor_crossval(X, labels, quick(){:});
    assert(fieldnames(crossed), fieldnames(result));
    [~, winners] = max(crossed.scores, [], 2);
    assert(names(winners), crossed.predicted);
    assert(sum(crossed.scores, 2), ones(60, 1), 1e-12);
end

function every_kind_of_input_is_evaluated_alike()
    [X, labels] = striped_images(10, 40);
    for k = 21:40
        put_image(sprintf('test/%d/%d.png', labels(k), k), X(:, :, k));
    end
    names = cellstr(num2str(labels));
    fit = quiet_fit(X(:, :, 1:20), names(1:20), 'Lift', 'gradients');
    expected = tensor_evaluate(fit, X(:, :, 21:40), names(21:40));
    for inputs = {{'test'}, {tensor_source('test')}, {load_tensors('test')}, ...
                  {squeeze(num2cell(X(:, :, 21:40), [1, 2])), char(names(21:40))}, ...
                  {permute(X(:, :, 21:40), [3, 1, 2]), names(21:40), 'SampleDim', 1}}
        found = tensor_evaluate(fit, inputs{1}{:});
        assert({found.confusion, found.auc}, {expected.confusion, expected.auc}, 1e-12);
    end
    assert_refused(@() tensor_evaluate(fit, X, 1:40), 'labels', 'text');
    assert_refused(@() tensor_evaluate(fit, X, names(1:3)), 'labelCount', '3 labels for 40');
    assert_refused(@() tensor_evaluate(fit, 'test/1'), 'labelCount', 'no labels');
    assert_refused(@() tensor_crossval(tensor_source('test')), 'sourceNotAllowed', ...
                   'tensor_evaluate');
end

function the_surest_mistake_is_the_wrong_label()
    [X, labels] = labelled_tensor([5, 4], 3, 15, 0.3);
    labels(8) = 3;
    assert_says(tensor_crossval(X, labels, quick(){:}), ...
                'surest mistakes sample 8 is 3, taken for 2');
end

function each_group_or_sample_can_be_left_out()
    [X, labels] = labelled_tensor([5, 4], 2, 6, 0.3);
    people = repelem({'ann'; 'bo'; 'cy'}, 4);
    result = tensor_crossval(X, labels, 'Folds', Inf, 'Groups', people, quick(){:});
    assert(result.fold, repelem((1:3)', 4));
    assert_says(result, 'groups +3\nby group +ann: 100.0 %, bo: 100.0 %, cy: 100.0 %');
    assert(tensor_crossval(X, labels, 'Folds', Inf, quick(){:}).fold, (1:12)');
    assert_refused(@() tensor_fit(X, labels, 'Folds', Inf), 'option', 'tensor_crossval');
end

function a_split_keeps_groups_whole()
    for seed = 1:20
        group = randi(15, 200, 1);
        labels = mod(group, 3);
        [train, test] = holdout_split(labels, 0.3, 'Groups', group, 'Seed', seed);
        assert(sort([train; test]), (1:200)');
        assert(isempty(intersect(group(train), group(test))));
        assert(unique(labels(train)), (0:2)');
        assert(numel(test), 60, 25);
    end
    assert(numel(holdout_split([1, 2, 1, 2], 0.2, 'Groups', 'aabb')), 2);
    assert_refused(@() holdout_split(1:4, 0.5, 'Groups', ones(1, 4)), 'option', 'needs two');
end

%% Novelty

function dresses_and_noise_are_strange_to_trousers_and_sneakers()
    shop = load(project_path('inst', 'data', 'fashion_mnist.mat'));
    is_known = @(labels) ismember(labels, {'trousers', 'sneaker'});
    fit = quiet_fit(shop.X(:, :, is_known(shop.labels)), shop.labels(is_known(shop.labels)));
    ordinary = shop.test_X(:, :, is_known(shop.test_labels));
    dresses = shop.test_X(:, :, strcmp(shop.test_labels, 'dress'));
    noise = uint8(255 * rand(28, 28, 50));

    assert(mean(tensor_novelty(fit, ordinary) > [0.5, 0.95]), [0.5, 0.05], [0.15, 0.05]);
    assert(mean(tensor_novelty(fit, dresses) > 0.95) >= 0.9);
    assert(all(tensor_novelty(fit, noise) > 0.95));
    assert(tensor_novelty(fit, tensor_source(@(i) dresses(:, :, i:2:4), 2)), ...
           tensor_novelty(fit, dresses(:, :, [1, 3, 2, 4])));

    tensor_predict(fit, ordinary);
    tensor_predict(fit, ordinary(:, :, 1));
    for strange = {dresses, noise, noise(:, :, 1)}
        assert_warns(@() tensor_predict(fit, strange{1}), 'novelty', 'tensor_novelty');
    end
end

function every_classifier_knows_what_is_strange()
    [X, labels] = labelled_tensor([6, 5], 3, 60, 0.3);
    known = find(labels < 3);
    for options = {{'Classifier', 'lda'}, {'Classifier', 'knn'}, {'Classifier', 'whitened'}, ...
                   {'Task', 'regression'}}
        fit = quiet_fit(X(:, :, known(1:80)), labels(known(1:80)), options{1}{:}, 'Features', ...
                        30, 'Epsilon', 1);
        assert(mean(tensor_novelty(fit, X(:, :, known(81:end)))), 0.5, 0.25);
        assert(mean(tensor_novelty(fit, X(:, :, labels == 3)) > 0.95) > 0.9);
        assert(size(tensor_novelty(fit, zeros(6, 5, 0))), [0, 1]);
    end
end

function a_shift_that_the_weightiest_pipeline_cannot_see_is_warned_of()
    labels = repmat((1:3)', 30, 1);
    X = randn(8, 3) + cumsum(randn(8, 3, 20, 90), 3) / 8;
    X = X + 0.45 * ((1:8)' == reshape(labels, 1, 1, 1, []));
    fit = quiet_fit(X, labels);
    assert(fit.ranking(1).lift, 'distances');

    % To that pipeline, these are the very samples that it was trained on.
    shifted = X(:, :, :, 1:10) + 50;
    assert(tensor_novelty(fit, shifted), ones(10, 1));
    for k = 1:10
        assert_warns(@() tensor_predict(fit, shifted(:, :, :, k)), 'novelty', 'far from');
    end
end

% The bounds are 0.02 below a plain trial's better sign: the top score, or the nearest angle. On
% natops only the nearest angle's area is reached. Its test part also lies farther from the training
% part than held-out samples do, so more of it passes 0.95.
function unseen_classes_are_found_on_real_sets()
    slow();
    for each = {'usps', 0.962, 0.13; 'yaleb', 0.957, 0.13; 'eth80', 0.808, 0.13
                'natops', 0.587, 0.17}'
        data = suite_set(each{1});
        taught = mod(data.labels, 3) ~= 0;
        fit = quiet_fit(tensor_subset(data.X, taught), data.labels(taught), ...
                        'Groups', data.groups(taught(1:numel(data.groups))));
        novelty = tensor_novelty(fit, data.Y);
        is_new = mod(data.truth, 3) == 0;
        [~, ~, area] = mpstensor.algebra.roc_curve(novelty, is_new);
        passing = mean(novelty(~is_new) > 0.95);
        assert(area >= each{2} && passing >= 0.005 && passing <= each{3}, '%s: %g, %g', ...
               each{1}, area, passing);
    end
end

function samples_like_the_training_ones_seldom_seem_new()
    slow();
    data = suite_set('natops');
    fold = mod(mpstensor.shuffle(numel(data.labels), 3), 4);
    for number = 0:3
        fit = quiet_fit(data.X(:, :, fold ~= number), data.labels(fold ~= number));
        novelty(fold == number) = tensor_novelty(fit, data.X(:, :, fold == number));
    end
    assert(mean(novelty > 0.95), 0.06, 0.04);
end

function gait_under_other_conditions_gets_a_warning()
    slow();
    data = load_gait(data_path('gait'), 'Probes', 'AD');
    fit = quiet_fit(data.X, data.labels);
    tensor_predict(fit, data.probes(1).X);
    assert_warns(@() tensor_predict(fit, data.probes(2).X), 'novelty', 'other conditions');
end

function an_earlier_fit_says_that_it_has_no_record()
    saved = load(fixture('fits_format_2.mat'));
    assert_refused(@() tensor_novelty(saved.fits{1}, saved.samples{1}), 'oldFit', 'earlier');
    assert_refused(@() tensor_predict(saved.fits{2}, saved.samples{2}, 'Coverage', 0.5), ...
                   'oldFit', 'earlier');
    tensor_predict(saved.fits{1}, flip(saved.samples{1}, 2));
    assert(tensor_evaluate(saved.fits{1}, saved.samples{1}, saved.results{1}{1}).accuracy, 100);
end

%% Intervals

function bounds_hold_their_share()
    targets = rand(900, 2);
    X = reshape(targets', 2, 1, []) .* (1:4) + randn(2, 4, 900) / 3;
    fit = quiet_fit(X(:, :, 1:300), targets(1:300, :), 'Task', 'regression');
    for coverage = [0.5, 0.9]
        [values, bounds] = tensor_predict(fit, X(:, :, 301:end), 'Coverage', coverage);
        assert(mean(bounds, 3), values, 1e-12);
        is_inside = targets(301:end, :) >= bounds(:, :, 1) & targets(301:end, :) <= bounds(:, :, 2);
        assert(mean(is_inside), [coverage, coverage], 0.08);
    end
    assert_refused(@() tensor_predict(fit, X, 'Coverage', 0.999), 'option', '0.997 at most');
    assert_refused(@() tensor_predict(quiet_fit(X(:, :, 1:6), 'aabbab'), X, 'Coverage', 0.9), ...
                   'optionConflict', 'regression');
end

function bounds_hold_their_share_of_real_turning_angles()
    slow();
    data = load(data_path('coil', 'coil100_32x32.mat'));
    targets = [cosd(double(data.angles(:))), sind(double(data.angles(:)))];
    for count = [1440, 4320]
        [train, test] = holdout_split(data.labels(1:count), 0.5);
        fit = quiet_fit(data.X(:, :, :, train), targets(train, :), 'Task', 'regression', 'Lift', ...
                        'gradients');
        [~, bounds] = tensor_predict(fit, data.X(:, :, :, test), 'Coverage', 0.9);
        truth = targets(test, :);
        assert(mean(truth >= bounds(:, :, 1) & truth <= bounds(:, :, 2)), [0.9, 0.9], 0.05);
    end
end

%% Messages

function messages_say_what_to_do()
    labels = mod(1:40, 2);
    for train = {@tensor_fit, @tensor_crossval, @rumlda_train}
        assert_refused(@() train{1}(rand(40, 5), labels), 'labelCount', '''SampleDim'', 1');
    end
    assert_refused(@() tensor_fit(rand(3, 9), 1:9, 'Task', 'regression', 'Classifier', 'lda'), ...
                   'optionConflict', '''lda''.*are ''kernel''');
    assert_refused(@() experiment_coil('Methods', {'MPS', 'PCA'}), 'option', 'is ''PCA''.*struct');

    lift = lift_train(randn(2, 64, 3), 'covariance', 'Rate', 16000, 'Bands', [56.25, 7200]);
    assert_says(lift, '56.2-7200 Hz');
    [X, index] = labelled_tensor([4, 3], 2, 8, 0.3);
    assert_says(quiet_fit(X, index), 'as they are, by kernel');
end

function the_error_for_padding_shows_a_line_that_mends_it()
    for layout = {[1, 2, 3], 3; [2, 1, 3], 3; [3, 1, 2], 1}'
        X = rand(2, 9, 6);
        X(:, 7:9, 2) = NaN;
        X(:, 9, 5) = NaN;
        X = permute(X, layout{1});
        try
            tensor_fit(X, [1, 1, 1, 2, 2, 2], 'SampleDim', layout{2});
        catch failure
            eval(regexp(failure.message, 'X = .*', 'match', 'once'));
        end
        assert(cellfun('prodofsize', X), [18, 12, 18, 18, 16, 18]);
        assert(quiet_fit(X, [1, 1, 1, 2, 2, 2]).input.sample_size, [2, 9]);
    end
end

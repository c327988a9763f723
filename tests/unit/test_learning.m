function tests = test_learning()
    tests = localfunctions();
end

function rate = rate_on(fit, Y, truth)
    rate = success_rate(tensor_predict(fit, Y), truth);
end

function a_lift_sees_what_no_linear_rule_can()
    [X, labels] = striped_images(12, 260);
    fit = quiet_fit(X(:, :, 1:60), labels(1:60));
    assert(rate_on(fit, X(:, :, 61:end), labels(61:end)) >= 99);
    assert(rate_on(quietly(@quiet_fit, X(:, :, 1:60), labels(1:60), 'Classifier', 'lda'), ...
                   X(:, :, 61:end), labels(61:end)) < 75);
    assert({fit.format, fit.classes, sum([fit.ranking.share])}, {4, [1; 2], 1}, 1e-12);
    assert(~isempty(regexp(tensor_summary(fit), ...
                           'chosen.*why.*best tried.*balanced rate.*by class', 'once')));
end

function a_fit_that_changes_between_predictions_is_checked_again()
    [X, labels] = striped_images(8, 12);
    fit = quiet_fit(X, labels, 'Lift', 'gradients');
    assert(tensor_predict(fit, X(:, :, 1)), labels(1));
    fit.members{1}.classifier.weights = flip(fit.members{1}.classifier.weights, 2);
    fit.members = fit.members(1);
    assert(tensor_predict(fit, X(:, :, 1)), 3 - labels(1));
    assert_refused(@() tensor_predict(fit, NaN(8)), 'nonFinite', 'sample 1');
    assert_refused(@() tensor_predict(fit, [NaN(8, 1), 200 * ones(8, 7)]), 'nonFinite', 'sample 1');

    fit.members{1}.classifier.landmarks(end) = NaN;
    for repeat = 1:2
        assert_refused(@() tensor_predict(fit, X(:, :, 1)), 'model', 'landmarks');
    end
end

function options_say_what_is_searched()
    slow();
    [X, labels] = striped_images(10, 20);
    lifts_of = @(varargin) unique({quiet_fit(X, labels, varargin{:}).ranking.lift});
    assert(lifts_of('Lift', {'gradients', 'none'}), {'gradients', 'none'});
    assert(lifts_of('Classifier', 'kernel', 'Epsilon', 0.9), {'none'});
    assert(unique({quiet_fit(X(1:3, 1:4, :), labels).ranking.lift}), {'none'});
    assert(isempty(quiet_fit(X, labels, 'Epsilon', 0.9).members));

    fit = quiet_fit(X, labels, 'Lift', 'gradients', 'Method', 'mpca', 'Classifier', 'lda');
    member = fit.members{1};
    assert({fit.weight, member.model.method, member.classifier.method}, {0, 'mpca', 'lda'});
    assert(tensor_predict(fit, X), labels);
    assert_refused(@() tensor_fit(X, labels, 'K', 1, 'Gamma', 1), 'optionConflict', 'Gamma');
end

function rhythms_are_found_whatever_the_channels_units()
    slow();
    [E, labels] = rhythm_trials(3, 120, 128);
    for units = [1, 1, 1, 1; 1e-8, 1, 1, 1; 1, 1e5, 1, 1]'
        X = units .* E;
        for options = {{'Rate', 128}, {'Method', 'csp', 'Classifier', 'lda'}}
            fit = quiet_fit(X(:, :, 1:45), labels(1:45), options{1}{:});
            assert(rate_on(fit, X(:, :, 46:end), labels(46:end)) > 93);
        end
    end
end

function a_rare_class_is_shown_and_a_prior_finds_it()
    labels = mod((1:2400)', 15) == 0;
    X = randn(3, 2, 2400) + 0.7 * reshape(labels, 1, 1, []);
    [train, test] = deal(1:600, 601:2400);
    recall = @(fit) mean(tensor_predict(fit, X(:, :, test(labels(test)))));
    for options = {{}, {'Classifier', 'lda'}}
        plain = quiet_fit(X(:, :, train), labels(train), options{1}{:});
        even = quiet_fit(X(:, :, train), labels(train), options{1}{:}, 'Prior', 'uniform');
        assert(recall(plain) < 0.5 && recall(even) > 0.65);
        assert(mean(tensor_predict(even, X(:, :, test(~labels(test))))) < 0.35);
    end
    result = tensor_crossval(X(:, :, train), labels(train), 'Classifier', 'lda', 'Epsilon', 1);
    assert(result.balanced_accuracy < 80 && result.accuracy > 90);
    assert_refused(@() tensor_fit(X, labels, 'Prior', 1:3), 'option', '2 weights');
end

function lda_on_many_features_is_calibrated()
    labels = 1 + mod((1:1200)', 2);
    X = randn(12, 12, 1200) + 0.12 * reshape(labels, 1, 1, []);
    fit = quietly(@quiet_fit, X(:, :, 1:200), labels(1:200), 'Classifier', 'lda', 'Shrinkage', ...
                  0.01, 'Epsilon', 1, 'Features', 144);
    [predicted, scores] = tensor_predict(fit, X(:, :, 201:end));
    [own, raw] = lda_predict(fit.classifier, tensor_features(fit.model, X(:, :, 201:end)));
    assert(predicted, own);
    assert(calibration_error(raw, own == labels(201:end)) > 0.2);
    assert(calibration_error(scores, predicted == labels(201:end)) < 0.1);
end

function copies_stay_in_one_fold()
    X = repmat(randn(4, 4, 40), 1, 1, 3);
    result = quietly(@tensor_crossval, X, repmat(mod(1:40, 2), 1, 3), 'Classifier', 'knn', 'K', ...
                     1, 'Epsilon', 1);
    assert(result.fold, repmat(result.fold(1:40), 3, 1));
    assert(result.accuracy < 75);
    assert(~isempty(strfind(tensor_summary(result), '80 samples are exact copies')));
end

function neighbours_are_exact_and_ignore_the_order()
    near = randn(200, 3);
    for F = {near + 1e8 * (rand(200, 1) > 0.5), [near, 1.7e12 + 1e9 * mod((1:200)', 4)]}
        T = F{1} + 0.3 * randn(size(F{1}));
        [~, nearest] = min(sum((permute(T, [1, 3, 2]) - permute(F{1}, [3, 1, 2])).^2, 3), [], 2);
        assert(knn_predict(knn_train(F{1}, 1:200), T), nearest);
    end

    [F, labels, T] = deal(randi(3, 60, 2) - 1, randi(4, 60, 1), randi(3, 30, 2) - 1);
    order = randperm(60);
    for options = {{}, {'K', 4}, {'K', 3, 'Distance', 'cosine'}}
        [expected, scores] = knn_predict(knn_train(F, labels, options{1}{:}), T);
        shuffled = knn_train(F(order, :), labels(order), options{1}{:});
        assert(nthargout(1:2, @knn_predict, shuffled, T), {expected, scores});
    end
end

function sequences_may_differ_in_length()
    slow();
    [E, labels] = rhythm_trials(2, 60, 160);
    X = arrayfun(@(k) E(:, 1:70 + randi(90), k), 1:60, 'UniformOutput', false);
    for turn = {@(x) x, @transpose}
        given = cellfun(turn{1}, X, 'UniformOutput', false);
        fit = quiet_fit(given(1:30), labels(1:30));
        assert(rate_on(fit, given(31:end), labels(31:end)) > 90);
        assert(tensor_predict(fit, given{7}), labels(7));
    end
    assert(tensor_crossval(X, labels, 'Folds', 2, 'Lift', 'covariance').accuracy > 90);

    assert_refused(@() tensor_predict(fit, {rand(50, 3)}), 'sampleSize', '50x3.*Nx4');
    assert_refused(@() tensor_fit([X, {rand(5, 9)}], [labels; 1]), 'sampleSize', ...
                   'sample 61 is 5x9');
    assert_refused(@() tensor_fit([X, {NaN(4, 9)}], [labels; 1]), 'nonFinite', 'sample 61');
    source = tensor_source(@(i) rand(3, 10 + i), 20);
    assert_refused(@() mps_train(source), 'sampleSize', '3x11.*3x12.*SampleSize');
end

function shapes_of_unequal_length_are_resampled()
    labels = 1 + mod((1:20)', 2);
    X = arrayfun(@(label) linspace(0, 1, 4 + randi(4))'.^(label^2), labels, 'UniformOutput', false);
    fit = quiet_fit(X, labels, 'Classifier', 'knn');
    assert(tensor_predict(fit, {linspace(0, 1, 50).^4, linspace(0, 1, 30)'}), [2; 1]);
end

function numbers_are_predicted()
    angles = 2 * rand(300, 1);
    X = cos((1:6)' .* (1:5) / 9 + reshape(angles, 1, 1, [])) + randn(6, 5, 300) / 50;
    targets = [1000 + 50 * angles, sin(3 * angles)];
    for y = {targets, targets(:, 2)'}
        fit = quiet_fit(X(:, :, 1:200), reshape(y{1}, 300, [])(1:200, :), 'Task', 'regression');
        errors = tensor_predict(fit, X(:, :, 201:end)) - reshape(y{1}, 300, [])(201:end, :);
        assert(all(std(errors) < 0.06 * std(reshape(y{1}, 300, []))));
    end
    result = tensor_crossval(X, targets, 'Task', 'regression', 'Folds', 2);
    assert(all(result.r_squared > 0.99) && isequal(size(result.predicted), [300, 2]));
    assert(~isempty(strfind([tensor_summary(fit), tensor_summary(result)], 'R squared')));
    assert(numel(findobj(plot_regression(result), 'type', 'axes')), 2);

    assert_refused(@() tensor_fit(X, angles), 'continuousLabels', '''Task'', ''regression''');
    assert_refused(@() tensor_fit(X, targets), 'labels', '''Task'', ''regression''');
    assert_refused(@() tensor_fit(X, [angles(2:end); NaN], 'Task', 'regression'), 'labels', ...
                   'target 300');
    assert_refused(@() tensor_fit(X, angles, 'Task', 'regression', 'Classifier', 'lda'), ...
                   'optionConflict', 'Task');
end

function a_planted_region_is_found()
    slow();
    labels = 1 + mod((1:200)', 2);
    X = randn(12, 12, 200);
    X(3:5, 8:10, labels == 2) = X(3:5, 8:10, labels == 2) + 1;
    map = tensor_importance(quiet_fit(X(:, :, 1:140), labels(1:140)), X(:, :, 141:end), ...
                            labels(141:end));
    [~, order] = sort(map(:), 'descend');
    [rows, columns] = ind2sub([12, 12], order(1:6));
    assert(all(rows >= 3 & rows <= 5 & columns >= 8 & columns <= 10));
    assert(numel(findobj(plot_importance(map), 'tag', 'colorbar')), 1);
end

function the_map_of_lda_is_its_weights_carried_back()
    [X, labels] = labelled_tensor([5, 4], 2, 20, 2);
    fit = quiet_fit(X, labels, 'Classifier', 'lda', 'Epsilon', 0.9, 'Center', false);
    weights = fit.weight * diff(fit.classifier.weights, 1, 2) ./ fit.classifier.scale';
    back = mps_reconstruct(fit.model, reshape(weights, fit.settings.core_size));
    expected = back .* mean((X - mean(X, 3)) .* reshape(2 * labels - 3, 1, 1, []), 3);
    assert_near(tensor_importance(fit, X, labels), expected, 1e-9);
    assert_refused(@() tensor_importance(fit, X, labels + 1), 'labels', 'no class ''3''');
end

function a_source_gives_what_the_array_gives()
    slow();
    [X, labels] = striped_images(8, 2400);
    X = double(X) + 90 * randn(size(X));
    source = tensor_source(@(i) X(:, :, 360 * i - 359:360 * i), 5, 'Memory', 0);
    for options = {{'Lift', 'gradients', 'Landmarks', 300}, ...
                   {'Classifier', 'lda', 'Epsilon', 0.9}, ...
                   {'Classifier', 'whitened', 'Features', 8, 'K', 3}}
        [~, expected] = tensor_predict(quietly(@quiet_fit, X(:, :, 1:1800), labels(1:1800), ...
                                               options{1}{:}), X);
        [~, scores] = tensor_predict(quietly(@quiet_fit, source, labels(1:1800), options{1}{:}), X);
        assert(scores, expected, 1e-4);
    end
    assert_refused(@() tensor_fit(source, labels), 'labelCount', '2400 labels for 1800');
    drifting = tensor_source(@(i) X(:, :, 1:9) + rand(), 2);
    assert_refused(@() tensor_fit(drifting, labels(1:18)), 'sourceChanged', 'batch');
end

function real_sets_reach_their_rates()
    slow();
    for each = {'usps', 97.5; 'yaleb', 97.5; 'eth80', 93; 'indian_pines', 87}'
        data = suite_set(each{1});
        fit = quietly(@tensor_fit, data.X, data.labels, data.options{:});
        [predicted, scores] = tensor_predict(fit, data.Y);

        % The patches of this scene do overlap.
        is_scene = strcmp(each{1}, 'indian_pines');
        assert(strcmp({fit.findings.cause}, 'overlap'), true(is_scene));
        assert(success_rate(predicted, data.truth) >= each{2}, each{1});
        assert(calibration_error(scores, predicted == data.truth) < 0.05, each{1});
    end
end

function coil_is_classified_on_the_tuned_kernels()
    slow();
    data = load_coil(data_path('coil', 'coil100_32x32.mat'));
    [train, test] = holdout_split(data.labels, 0.8);
    fit = quiet_fit(tensor_subset(data.X, train), data.labels(train));
    assert(rate_on(fit, tensor_subset(data.X, test), data.labels(test)) >= 99);
    skip_unless(~strcmp(mpstensor_system().kernels, 'none'), 'this processor has no tuned kernels');
end

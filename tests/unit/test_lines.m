function tests = test_lines()
    tests = localfunctions();
end

% Spectra with a peak as high as each amount, on a drifting baseline.
function X = spectra_of(amounts)
    places = (1:60)';
    count = numel(amounts);
    X = exp(-(places - 25).^2 / 40) * amounts(:)' + exp(-(places - 35).^2 / 60) * ...
        (2 + rand(1, count)) + [ones(60, 1), places / 60] * randn(2, count) / 5 + ...
        randn(60, count) / 300;
end

function ridge_agrees_with_scikit_learn()
    outside = load(fixture('outside_lines.mat'));
    for each = [outside.tall, outside.wide]
        clf = linear_train(each.F, each.targets, 'Task', 'regression', 'Ridge', 0.7);
        assert_near(linear_predict(clf, 2 * each.F), each.predicted, 1e-10);
        assert(linear_train(each.F, each.targets(:, 1), 'Task', 'regression').ridge, ...
               each.best_ridge, -1e-9);
    end
end

function classes_get_calibrated_scores_in_any_units()
    labels = mod((1:900)', 3);
    F = randn(900, 4) + (labels == 0:3);
    [predicted, scores] = linear_predict(linear_train(F(1:300, :), labels(1:300)), F(301:end, :));
    assert(calibration_error(scores, predicted == labels(301:end)) < 0.08);
    assert(success_rate(predicted, labels(301:end)) > 57);
    for unit = [1e-150, 1e150]
        clf = linear_train(unit * (F(1:300, :) + 1e4), labels(1:300));
        assert(nthargout(2, @linear_predict, clf, unit * (F(301:end, :) + 1e4)), scores, 1e-6);
    end
    assert_refused(@() linear_predict(rmfield(clf, 'origin'), F), 'model', 'origin');
end

function slopes_agree_with_scipy()
    outside = load(fixture('outside_lines.mat'));
    assert_near(squeeze(nthargout(2, @lift_train, outside.spectra, 'slopes')), outside.slopes, ...
                1e-10);
    [~, Z] = lift_train(outside.spectra, 'slopes', 'Degree', 2, 'Width', 7, 'Normalize', true);
    assert_near(squeeze(Z), outside.curvatures ./ std(outside.spectra, 1, 1), 1e-10);
end

function a_calibration_holds_beyond_its_range()
    amounts = rand(80, 1);
    fit = quiet_fit(spectra_of(amounts), amounts, 'Task', 'regression');
    assert(quietly(@tensor_predict, fit, spectra_of([1.5, 3, 5])), [1.5; 3; 5], -0.03);
    assert(tensor_novelty(fit, spectra_of(5)) > 0.95);
end

function a_curve_is_still_left_to_the_kernel()
    amounts = rand(200, 1);
    fit = quiet_fit(spectra_of(amounts), sin(9 * amounts), 'Task', 'regression');
    assert(tensor_predict(fit, spectra_of(0.1:0.2:0.9)), sin(9 * (0.1:0.2:0.9)'), 0.15);
end

function a_skewed_target_is_learned_by_its_logarithm_if_that_helps()
    amounts = rand(300, 1);
    X = spectra_of(amounts);
    fit = quiet_fit(X(:, 1:100), exp(8 * amounts(1:100)), 'Task', 'regression');
    ratios = tensor_predict(fit, X(:, 101:end)) ./ exp(8 * amounts(101:end));
    assert(all(ratios > 0) && median(abs(ratios - 1)) < 0.04);
    assert(~isempty(strfind(tensor_summary(fit), 'logarithms')));

    amounts = 0.1 + amounts.^5;
    fit = quiet_fit(spectra_of(amounts), amounts, 'Task', 'regression');
    assert(quietly(@tensor_predict, fit, spectra_of(3)), 3, -0.03);
end

function a_source_gives_the_line_of_the_array()
    amounts = rand(2000, 1);
    X = spectra_of(amounts);
    source = tensor_source(@(i) X(:, 500 * i - 499:500 * i), 4);
    for each = {amounts, 'regression'; amounts > 0.5, 'classification'}'
        options = {each{1}, 'Task', each{2}, 'Classifier', 'linear', 'Lift', 'slopes', 'Effort', ...
                   'quick'};
        assert(nthargout(1:2, @tensor_predict, quiet_fit(source, options{:}), X), ...
               nthargout(1:2, @tensor_predict, quiet_fit(X, options{:}), X), 1e-6);
    end
end

function tests = test_kernel()
    tests = localfunctions();
end

function K = gaussian(A, B, gamma)
    K = exp(-gamma * sum((permute(A, [1, 3, 2]) - permute(B, [3, 1, 2])).^2, 3));
end

function it_agrees_with_scikit_learn()
    outside = load(fixture('outside_learning.mat'));
    options = {'Gamma', 0.7, 'Ridge', 0.3};
    [labels, ~, values] = kernel_predict(kernel_train(outside.F, outside.labels, options{:}), ...
                                         outside.T);
    assert_near(values, outside.of_labels, 1e-11);
    assert(double(labels), nthargout(2, @max, outside.of_labels, [], 2) - 1);

    clf = kernel_train(outside.F, outside.targets + 1e6, options{:}, 'Task', 'regression');
    assert(kernel_predict(clf, outside.T), outside.of_targets + 1e6, 1e-8);
    assert(kernel_predict(clf, outside.T(2, :)), outside.of_targets(2, :) + 1e6, 1e-8);
end

function nystrom_solves_its_normal_equations()
    F = randn(9000, 3);
    y = sin(F(:, 1)) + F(:, 2).^2;
    y = y - mean(y);
    for repeat = 1:2 % the second finds used memory
        clf = kernel_train(F, y, 'Task', 'regression', 'Gamma', 2, 'Ridge', 0.5, 'Landmarks', 40);
    end
    L = clf.landmarks / clf.scale + clf.origin;
    K = gaussian(F, L, 2);
    assert(size(L, 1), 40);
    assert_near(kernel_predict(clf, F), K * ((K' * K + 0.5 * gaussian(L, L, 2)) \ (K' * y)), 1e-7);
end

function scores_are_calibrated_and_follow_the_prior()
    labels = rand(6000, 1) < 0.1;
    F = randn(6000, 2) + 1.5 * labels;
    [train, test] = deal(1:1500, 1501:6000);
    for landmarks = [1500, 100]
        options = {'Ridge', 3, 'Landmarks', landmarks};
        clf = kernel_train(F(train, :), labels(train), options{:});
        [predicted, scores] = kernel_predict(clf, F(test, :));
        assert(calibration_error(scores, predicted == labels(test)) < 0.05);

        even = kernel_train(F(train, :), labels(train), options{:}, 'Prior', 'uniform');
        predicted = kernel_predict(even, F(test, :));
        rates = [mean(predicted(labels(test))), mean(~predicted(~labels(test)))];
        assert(min(rates) > 0.7 && mean(rates) > 0.82); % the best possible are both 0.856
    end
end

function the_origin_the_unit_and_flat_features_do_no_harm()
    [F, T] = deal(randn(60, 3), randn(20, 3));
    labels = F(:, 1) .* F(:, 2) > 0;
    [~, expected] = kernel_predict(kernel_train(F, labels), T);
    for move = {@(x) x + 1e7, @(x) x * 1e-170, @(x) x * 1e170}
        [~, scores] = kernel_predict(kernel_train(move{1}(F), labels), move{1}(T));
        assert_near(scores, expected, 1e-6);
    end
    [~, scores] = kernel_predict(kernel_train(ones(6, 2), [1, 1, 2, 2, 3, 3]), [1, 1; 5, 5]);
    assert(scores, ones(2, 3) / 3, 1e-9);
end

function factors_on_one_thread_are_octaves_own()
    A = randn(40, 12);
    [U, failed] = mpstensor.algebra.factorise('chol', A' * A);
    assert(~failed);
    assert_near(U, chol(A' * A), 1e-12);
    assert(nthargout(2, @mpstensor.algebra.factorise, 'chol', -A' * A) > 0);
    assert(class(mpstensor.algebra.factorise('qr', single(A), 0)), 'single');
    assert_refused(@() mpstensor_core('alone', 3), 'usage', 'name a function');
end

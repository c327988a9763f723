function tests = test_rivals()
    tests = localfunctions();
end

function [E, labels] = two_classes_of_trials(channels)
    labels = repmat([1; 2], 12, 1);
    E = randn(channels, 120, 24);
    E(1, :, labels == 1) = 3 * E(1, :, labels == 1);
    E(2, :, labels == 2) = 2 * E(2, :, labels == 2);
    E = times_mode(E, randn(channels), 1);
end

function ttpca_is_pca_of_uncentred_cores()
    X = decaying_tensor([7, 6, 5, 30]) + 0.1;
    [model, F] = ttpca_train(X, 0.9, 6);
    cores = reshape(plain_mps(X, model.left, model.right, threshold_rule(0.9)), [], 30);
    cores = cores - mean(cores, 2);
    expected = cores' * leading_vectors(cores, @(~) 6);
    assert_near(align_signs(F, expected), expected, 1e-8);
    assert_near(tensor_features(model, X), F, 1e-10);
    assert(size(tensor_features(ttpca_train(X(:, :, :, 1:5), 1, 100), X)), [30, 4]);
end

function rumlda_agrees_with_the_plain_version()
    for sizes = {[6, 5, 4], [4, 7], [3, 4, 5, 3]}
        [X, labels] = labelled_tensor(sizes{1}, 4, 15, 1);
        [model, F] = rumlda_train(X, labels, 3, 'Gamma', 1e-3);
        expected = plain_rumlda(X, labels, 3, 1e-3);
        assert_near(align_signs(F, expected), expected, 1e-7);
        assert_near(tensor_features(model, X), F, 1e-12);
    end
end

function rumlda_on_a_long_mode_agrees_with_the_plain_version()
    [X, labels] = labelled_tensor([60, 3], 3, 4, 1);
    [~, F] = rumlda_train(X, labels, 2, 'Gamma', 1e-2);
    expected = plain_rumlda(X, labels, 2, 1e-2);
    assert_near(align_signs(F, expected), expected, 1e-7);
end

function rumlda_features_are_uncorrelated_in_any_unit()
    [X, labels] = labelled_tensor([9, 8, 6], 5, 40, 0);
    X = 10 * X + randn(size(X));
    [~, F] = rumlda_train(X, labels, 6);
    assert(corrcoef(F), full(eye(6)), 1e-4);
    for unit = [1e-9, 1e7]
        [~, scaled] = rumlda_train(unit * X, labels, 6);
        assert_near(scaled, F, 1e-7);
    end
end

function csp_agrees_with_the_plain_version()
    [E, labels] = two_classes_of_trials(6);
    [model, F] = csp_train(E, labels, 4);
    assert_near(F, plain_csp(E, labels, 2), 1e-9);
    assert_near(tensor_features(model, E(:, :, 3)), F(3, :), 1e-12);
    assert(success_rate(lda_predict(lda_train(F, labels), F), labels), 100);
end

function csp_copes_with_a_removed_reference()
    [E, labels] = two_classes_of_trials(6);
    E = E - mean(E, 1);
    for data = {E, single(E)}
        [~, F] = csp_train(data{1}, labels, 4);
        assert_near(F, plain_csp(E(1:5, :, :), labels, 2), 0.2);
    end
end

function csp_finds_the_same_filters_with_the_labels_swapped()
    [E, labels] = two_classes_of_trials(6);
    for n = 1:5
        assert_near(sortrows(csp_train(E, 3 - labels, n).filters'), ...
                    sortrows(csp_train(E, labels, n).filters'), 1e-8);
    end
end

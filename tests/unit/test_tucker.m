function tests = test_tucker()
    tests = localfunctions();
end

function [X, order] = random_samples()
    order = randi([2, 4]);
    X = decaying_tensor([randi([2, 7], 1, order), randi([10, 30])]);
end

function hooi_agrees_with_the_plain_version()
    for trial = 1:30
        [X, order] = random_samples();
        epsilon = 0.6 + 0.35 * rand();
        sweeps = randi([0, 4]);
        [expected, factors] = plain_tucker(X, order, threshold_rule(epsilon), sweeps, false);
        for solver = {'gram', 'svd'}
            [model, R] = hooi_train(X, epsilon, 'MaxIter', sweeps, 'Convergence', 0, ...
                                    'Solver', solver{1});
            assert_near(model.factors, factors, 1e-8);
            assert_near(R, expected, 1e-8);
            assert(model.relative_error, true_error(model, R, X), 1e-9);
        end
    end
end

function hooi_agrees_with_the_plain_version_at_awkward_sizes()
    for sizes = {[33, 17, 3, 90], [3, 40, 25, 70], [190, 5, 170, 3], [5, 1100, 3], [16, 8, 8, 8, 9]}
        X = uint8(128 + 300 * decaying_tensor(sizes{1}));
        centred = double(X) - mean(double(X), ndims(X));
        expected = plain_tucker(centred, ndims(X) - 1, threshold_rule(0.7), 2, false);
        for data = {X, double(X)}
            [~, R] = hooi_train(data{1}, 0.7, 'Center', true, 'MaxIter', 2, 'Convergence', 0);
            assert_near(R, expected, 1e-8);
        end
    end
end

function mpca_agrees_with_the_plain_version()
    for trial = 1:30
        [X, order] = random_samples();
        Q = 70 + 29 * rand();
        rule = @(values) find(cumsum(values.^2) >= Q / 100 * sum(values.^2), 1);
        [expected, factors, spectra] = plain_tucker(X - mean(X, ndims(X)), order, rule, 1, true);
        [model, R] = mpca_train(X, Q);
        assert_near(model.factors, factors, 1e-8);
        assert_near(R, expected, 1e-8);
        weights = 1;
        for n = 1:order
            weights = kron(spectra{n}(1:model.ranks(n)), weights);
        end
        assert_near(model.weights(:), weights, 1e-9);
        [~, by_variance] = sort(var(reshape(R, numel(weights), []), 0, 2), 'descend');
        assert(model.order, by_variance);
        assert(mpca_train(X, Q / 100).ranks, model.ranks);
    end
end

function labels_order_mpca_by_class_separation()
    [X, labels] = labelled_tensor([5, 4, 3], 3, 10, 1);
    model = mpca_train(X, 99, 'Labels', labels);
    F = tensor_features(model, X);
    members = double(labels == 1:3);
    means = members * (members \ F);
    assert(issorted(-sum(means.^2, 1) ./ sum((F - means).^2, 1)));
end

function error_never_grows_from_sweep_to_sweep()
    for trial = 1:10
        X = randn(8, 7, 6, 5);
        train = @(sweeps) hooi_train(X, 'Ranks', [3, 2, 2], 'MaxIter', sweeps, 'Convergence', 0);
        errors = arrayfun(@(sweeps) train(sweeps).relative_error, 0:8);
        assert(all(diff(errors) <= 1e-14) && errors(end) < errors(1));
    end
end

function projection_gives_the_cores_and_the_error_is_true()
    for trial = 1:20
        X = random_samples() + 2;
        for train = {@hooi_train, @mpca_train}
            requests = {{0.8}, {'MaxRank', 2}, {0.99, 'CoreSize', 2}, {'Ranks', 2}};
            [model, R] = train{1}(X, requests{mod(trial, 4) + 1}{:});
            assert_near(tucker_project(model, X), R, 1e-11);
            assert(model.relative_error, true_error(model, R, X), 1e-9);
            cellfun(@(U) assert(U' * U, full(eye(size(U, 2))), 1e-12), model.factors);
        end
    end
end

function tolerance_is_a_bound()
    X = decaying_tensor([12, 10, 8, 20]);
    for tolerance = [0.9, 0.3, 0.05, 1e-13]
        [model, R] = hooi_train(X, 'Tolerance', tolerance);
        assert(true_error(model, R, X) <= tolerance);
    end
end

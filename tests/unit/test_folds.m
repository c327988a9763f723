function tests = test_folds()
    % The search's shortcuts give what training a predictor in each fold gives.
    tests = localfunctions();
end

function subset = split_up(F, truth, varargin)
    options = mpstensor.search.read_options([varargin, {'SampleDim', 2}]);
    subset = mpstensor.search.labelled_dataset(F', truth, options);
    subset.split = mpstensor.search.assign_folds(subset, 3, 1);
end

function found = shortcut(subset, F, settings, measure)
    part = mpstensor.search.fold_features(F, subset.split.numbers);
    found = mpstensor.search.held_out(subset, part, settings, measure);
end

% give(training features, their truth, held-out features, their truth), in each whitened fold.
function found = fold_by_fold(subset, F, shrinkage, give)
    for number = subset.split.numbers
        held = subset.split.fold == number;
        W = 1;
        if ~isnan(shrinkage)
            means = (subset.index(~held) == 1:max(subset.index)) \ F(~held, :);
            S = cov(F(~held, :) - means(subset.index(~held), :), 1);
            W = inv(sqrtm((1 - shrinkage) * S + shrinkage * mean(diag(S)) * eye(size(S))));
        end
        found(held, :) = give(F(~held, :) * W, subset.truth(~held, :), F(held, :) * W, ...
                              subset.truth(held, :));
    end
end

function [F, labels] = three_classes(count, width)
    labels = 1 + mod((1:count)', 4) - (mod((1:count)', 4) == 3);
    F = (randn(count, width) + labels / 2) * randn(width) + 3;
end

function scores = knn_scores(F, labels, T, k, distance)
    [~, scores] = knn_predict(knn_train(F, labels, 'K', k, 'Distance', distance), T);
end

function votes_are_those_of_knn()
    for sizes = [40, 400, 160; 50, 7, 1]
        [F, labels] = three_classes(sizes(1), sizes(2));
        subset = split_up(F, labels);
        distances = {'euclidean', 'cosine'};
        for distance = distances(1:1 + (sizes(2) > 1))
            settings = struct('classifier', 'whitened', 'shrinkage', {NaN, 0.1, 0.1}, ...
                              'distance', distance{1}, 'k', {1, 3, 15});
            evidence = shortcut(subset, F, settings, 'evidence');
            margins = shortcut(subset, F, settings, 'margins');
            for s = 1:3
                k = settings(s).k;
                scores = fold_by_fold(subset, F, settings(s).shrinkage, ...
                                      @(F, y, T, ~) knn_scores(F, y, T, k, distance{1}));
                assert(evidence(:, :, s), log(k * scores + 0.5), 2e-6);
                [~, winners] = max(evidence(:, :, s), [], 2);
                assert(margins(:, 1, s) > 0, winners == labels);
            end
        end
    end
end

% Single precision names the candidates, and cannot tell these neighbours apart.
function neighbours_are_exact_in_far_clusters_and_among_blank_samples()
    [F, labels] = three_classes(300, 5);
    F = F + 1e6 * (rand(300, 1) < 0.5);
    F(1:40:end, :) = 0;
    subset = split_up(F + randn(size(F)), labels);
    for distance = {'euclidean', 'cosine'}
        settings = struct('classifier', 'knn', 'shrinkage', NaN, 'distance', distance{1}, 'k', 5);
        scores = fold_by_fold(subset, F, NaN, @(F, y, T, ~) knn_scores(F, y, T, 5, distance{1}));
        assert(shortcut(subset, F, settings, 'evidence'), log(5 * scores + 0.5), 2e-6);
    end
end

function means_are_those_of_lda()
    [F, labels] = three_classes(90, 12);
    subset = split_up(F, labels);
    found = shortcut(subset, F, struct('classifier', 'lda', 'shrinkage', 0.2), 'evidence');
    lda = @(F, y, T, ~) nthargout(2, @lda_predict, lda_train(F, y, 'Shrinkage', 0.2), T);
    assert_near(mpstensor.algebra.softmax(found), fold_by_fold(subset, F, NaN, lda), 1e-9);
end

function values = by_kernel(F, y, T, gamma, ridge, task)
    gamma = gamma / (2 * sum(var(F, 1)));
    clf = kernel_train(F, y, 'Gamma', gamma, 'Ridge', ridge, 'Task', task);
    values = nthargout(1 + 2 * strcmp(task, 'classification'), @kernel_predict, clf, T);
end

function kernels_are_those_of_kernel_train()
    [F, labels] = three_classes(200, 9);
    settings = struct('classifier', 'kernel', 'shrinkage', {1, 0.5, 0.5}, 'gamma', {1, 1, 0.25}, ...
                      'ridge', {0.1, 0.1, 1});
    for call = {labels, 'classification'; 1e9 * [sin(F(:, 1)), F(:, 2)], 'regression'}'
        subset = split_up(F, call{1}, 'Task', call{2});
        found = shortcut(subset, 1e-200 * F, settings, 'evidence');
        for s = 1:3
            give = @(F, y, T, ~) by_kernel(F, y, T, settings(s).gamma, settings(s).ridge, call{2});
            assert_near(found(:, :, s), fold_by_fold(subset, F, settings(s).shrinkage, give), 1e-4);
        end
    end
end

function values = within_the_span(F, y, T, ~)
    basis = orth((F - mean(F))');
    values = by_kernel(F * basis, y, T * basis, 1, 0.1, 'classification');
end

function held_out_samples_lose_what_new_ones_would()
    [F, labels] = three_classes(36, 80);
    subset = split_up(F, labels);
    recipe = mpstensor.pipeline.recipe(struct('method', 'mps', 'is_linear', true, ...
                                              'directions', 100), 0);
    front = mpstensor.pipeline.train_front(recipe, subset);
    assert_near(F * front.span.basis(), front.F, 1e-7);

    parts = mpstensor.search.all_folds(subset, recipe, front);
    settings = struct('classifier', 'kernel', 'shrinkage', 1, 'gamma', 1, 'ridge', 0.1);
    assert_near(mpstensor.search.held_out(subset, parts, settings, 'evidence'), ...
                fold_by_fold(subset, F, NaN, @within_the_span), 0.01);
end

function lines_are_those_of_linear_train()
    for width = [6, 70]
        F = randn(45, width);
        subset = split_up(F, F(:, 1:2) + randn(45, 2), 'Task', 'regression');
        settings = struct('classifier', 'linear', 'shrinkage', 1, 'ridge', 0.05);
        options = {'Task', 'regression', 'Ridge', 0.05 * 2 * sum(var(F, 1))};
        line = @(F, y, T, ~) linear_predict(linear_train(F, y, options{:}), T);
        assert_near(shortcut(subset, F, settings, 'evidence'), ...
                    fold_by_fold(subset, F, NaN, line), 1e-8);
    end
end

function gaps = by_nearest_known(F, ~, T, ~)
    measure = mpstensor.algebra.nearest_known(F);
    gaps = measure(T);
end

function gaps = usual_gaps(F, ~, T, ~)
    F = F - mean(F);
    lengths = sqrt(sumsq(F, 2));
    [cosines, nearest] = max((F * F') ./ (lengths * lengths') - 2 * eye(rows(F)), [], 2);
    distances = sqrt(sumsq(F - F(nearest, :), 2) / meansq(lengths));
    gaps = sort(log([acos(cosines), distances]));
    gaps = repmat(mean(gaps(ceil(end / 2):end, :)), rows(T), 1);
end

function gaps_are_those_of_novelty()
    [F, labels] = three_classes(150, 8);
    subset = split_up(F, labels);
    found = shortcut(subset, F, struct('classifier', 'lda', 'shrinkage', 0.5), 'gaps');
    assert_near(found(:, 1:2), fold_by_fold(subset, F, 0.5, @by_nearest_known), 1e-4);
    assert_near(found(:, 3:4), fold_by_fold(subset, F, 0.5, @usual_gaps), 1e-4);
end

function pages_agree_with_octave()
    for width = [1, 7, 170]
        A = randn(width + 20, width, 3);
        squares = mpstensor_core('pages', 'square', A);
        logarithms = mpstensor_core('pages', 'logarithm', squares);
        whitened = mpstensor_core('pages', 'whiten', squares, A);
        assert_near(squares(:, :, 3), A(:, :, 3)' * A(:, :, 3), 1e-13);
        assert_near(expm(logarithms(:, :, 3)), squares(:, :, 3), 1e-11);
        assert_near(whitened(:, :, 3), A(:, :, 3) / chol(squares(:, :, 3)), 1e-11);
    end
end

function tests = test_classifiers()
    tests = localfunctions();
end

function [F, labels, T] = clouds(count, width, class_count)
    labels = mod((1:count)', class_count) + 1;
    centres = randn(class_count, width);
    F = centres(labels, :) + randn(count, width);
    T = 1.5 * randn(count + 3, width);
end

function knn_agrees_with_sorted_distances()
    for sizes = [30, 4; 400, 17; 170, 300; 3000, 1]'
        [F, labels, T] = clouds(sizes(1), sizes(2), 3);
        for k = [1, 5]
            [~, order] = sort(sum(F.^2, 2) - 2 * F * T');
            votes = squeeze(mean(reshape(labels(order(1:k, :)), k, []) == cat(3, 1, 2, 3), 1));
            [predicted, scores] = knn_predict(knn_train(F, labels, 'K', k), T);
            assert(scores, votes, 1e-15);
            assert(votes(sub2ind(size(votes), (1:size(T, 1))', predicted)), max(votes, [], 2));
        end
    end
end

function cosine_distance_ignores_length()
    [F, labels, T] = clouds(200, 6, 5);
    [~, nearest] = max((F ./ vecnorm(F, 2, 2)) * T');
    clf = knn_train(F .* 10.^randi([-200, 200], 200, 1), labels, 'Distance', 'cosine');
    assert(knn_predict(clf, T), labels(nearest));
    assert(size(knn_predict(clf, zeros(1, 6))), [1, 1]);
end

function a_tied_vote_goes_to_the_nearest()
    clf = knn_train([0; 1; 3; 4], [9, 5, 5, 9], 'K', 4);
    assert(knn_predict(clf, [0.1; 1.1]), [9; 5]);
end

function classifiers_ignore_the_origin_and_the_unit()
    [F, labels, T] = clouds(60, 5, 3);
    expected = [knn_predict(knn_train(F, labels), T), lda_predict(lda_train(F, labels), T)];
    for move = {@(x) x + 1e9, @(x) x * 1e-170, @(x) x * 1e170}
        [A, B] = deal(move{1}(F), move{1}(T));
        assert([knn_predict(knn_train(A, labels), B), lda_predict(lda_train(A, labels), B)], ...
               expected);
    end
end

function knn_needs_no_table_of_all_distances()
    [F, labels, T] = clouds(20000, 3, 2);
    clf = knn_train(F, labels);
    assert(extra_memory(@() knn_predict(clf, T)) < 8 * 20000^2 / 50);
end

function lda_agrees_with_the_plain_version()
    for sizes = [50, 4; 12, 40]'
        [F, labels, T] = clouds(sizes(1), sizes(2), 3);
        for shrinkage = [0.01, 0.4, 1]
            clf = lda_train(F, labels, 'Shrinkage', shrinkage, 'Prior', [1, 2, 5]);
            [~, scores] = lda_predict(clf, T);
            assert(scores, plain_lda(F, labels, shrinkage, [1, 2, 5], T), 1e-9);
        end
    end
    [F, labels, T] = clouds(50, 4, 3);
    [~, scores] = lda_predict(lda_train(F, labels, 'Shrinkage', 0, 'Prior', 'uniform'), T);
    assert(scores, plain_lda(F, labels, 0, [1, 1, 1], T), 1e-9);
end

function lda_takes_far_more_features_than_samples()
    [F, labels] = clouds(100, 10000, 4);
    for shrinkage = {'auto', 0}
        train = @() lda_train(F, labels, 'Shrinkage', shrinkage{1});
        assert(lda_predict(train(), F), labels);
    end
    assert(extra_memory(train) < 8 * 10000^2 / 8);
end

function lda_copes_with_degenerate_features()
    cases = {[0; 1; 1], [1; 2; 2]
             [1, 2; 3, 1; 0, 0], [1; 2; 3]
             [0, 7, 0; 1, 7, 1; 5, 7, 5; 6, 7, 6], [1; 1; 2; 2]};
    for i = 1:size(cases, 1)
        for shrinkage = {'auto', 0, 0.5}
            [F, labels] = cases{i, :};
            printed = evalc('clf = lda_train(F, labels, ''Shrinkage'', shrinkage{1});');
            [predicted, scores] = lda_predict(clf, F);
            assert({printed, predicted, all(isfinite(scores(:)))}, {'', labels, true});
        end
    end
    [~, scores] = lda_predict(lda_train(ones(4, 2), [1, 1, 1, 2]), [1, 1]);
    assert(scores, [0.75, 0.25], 1e-12);
end

function labels_come_back_as_they_were_given()
    F = [0; 0.1; 5; 5.1];
    kinds = {[0; 0; -7; -7], int8([90; 90; 2; 2]), [true; true; false; false], ...
             single([0.5; 0.5; 2; 2]), ['cat'; 'cat'; 'ox '; 'ox '], {'é'; 'é'; ''; ''}, ...
             intmax('uint64') - uint64([0; 0; 1; 1])};
    for labels = kinds
        assert(knn_predict(knn_train(F, labels{1}), F), labels{1});
        assert(lda_predict(lda_train(F, labels{1}), F), labels{1});
        assert(success_rate(labels{1}, labels{1}([1, 2, 3, 1], :)), 75);
    end
    assert(knn_predict(knn_train(F, {'a', 'a', 'b', 'b'}), F), {'a'; 'a'; 'b'; 'b'});
end

function unseen_labels_count_as_wrong()
    assert(success_rate(knn_predict(knn_train([0; 1], {'a', 'b'}), [0; 1]), {'a', 'new'}), 50);
end

function features_may_be_integers_or_sparse_or_absent()
    F = uint8([0, 255; 10, 250; 255, 0; 240, 3]);
    for convert = {@(x) x, @(x) sparse(double(x)), @single}
        A = convert{1}(F);
        assert(knn_predict(knn_train(A, 1:4), A), (1:4)');
        assert(lda_predict(lda_train(A, [1, 1, 2, 2]), A), [1; 1; 2; 2]);
    end
    [labels, scores] = lda_predict(lda_train(F, {'a', 'a', 'b', 'b'}), zeros(0, 2));
    assert({labels, scores}, {cell(0, 1), zeros(0, 2)});
    [labels, scores] = knn_predict(knn_train(F, 1:4), []);
    assert({labels, scores}, {zeros(0, 1), zeros(0, 4)});
end

function holdout_is_stratified_and_exact()
    for trial = 1:30
        labels = randi(6, 200, 1);
        r = 0.05 + 0.8 * rand();
        [train, test] = holdout_split(labels, r, 'Seed', trial);
        assert(sort([train; test]), (1:200)');
        assert(numel(train), round(200 * (1 - r)));
        assert(all(abs(sum(labels(train) == 1:6) - sum(labels == 1:6) * numel(train) / 200) < 1));
    end
end

function holdout_depends_on_its_seed_alone()
    labels = repmat(1:5, 1, 20);
    state = rand('state');
    first = holdout_split(labels, 0.5, 'Seed', 3);
    assert(rand('state'), state);
    rand(9);
    assert(holdout_split(labels, 0.5, 'Seed', 3), first);
    assert(~isequal(holdout_split(labels, 0.5, 'Seed', 4), first));
    picks = arrayfun(@(seed) holdout_split(ones(1, 10), 0.9, 'Seed', seed), 1:300);
    assert(all(abs(sum(picks' == 1:10) - 30) < 20));
end

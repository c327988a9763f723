function [labels, scores] = knn_predict(clf, F, varargin)
    % KNN_PREDICT  Classify by the nearest training samples.
    %
    %   [labels, scores] = knn_predict(clf, F)
    %
    % `labels` has one row for each row of F, in the type of the training labels. scores(i, j) is
    % the share of sample i's neighbours in class clf.classes(j). A tied vote goes to the class
    % with the nearest neighbour. Memory does not grow as training x test samples.
    %
    % Example:
    %   clf = knn_train([0; 1; 2; 10], [7 7 8 8], 'K', 3);
    %   [labels, scores] = knn_predict(clf, 0.4)
    %
    % See also knn_train, success_rate.
    require_inputs(nargin, 2, 2, '[labels, scores] = knn_predict(clf, F)');
    class_count = check_classifier(clf);
    F = check_features(F, size(clf.features, 2));
    neighbours = mpstensor_nearest(clf.features, F, clf.k, strcmp(clf.distance, 'cosine'))';
    voters = reshape(clf.class_index(neighbours), size(neighbours));
    [winners, votes] = count_votes(voters, class_count);
    labels = clf.classes(winners, :);
    if nargout > 1
        scores = full(votes) / clf.k;
    end
end

function class_count = check_classifier(clf)
    check_model(clf, {'knn'});
    class_count = check_classes(clf);
    count = size(check_field(clf, 'features', [NaN, NaN]), 1);
    check_field(clf, 'class_index', [count, 1]);
    check_field(clf, 'class_index', @(x) isequal(unique(x)', 1:class_count), ...
                'places in ''classes''');
    check_field(clf, 'k', [1, 1]);
    check_field(clf, 'k', @(x) any(x == 1:count), 'from 1 to the number of samples');
    check_field(clf, 'distance', @(x) isequal(x, 'euclidean') || isequal(x, 'cosine'), ...
                '''euclidean'' or ''cosine''');
end

%!assert(knn_predict(knn_train([0; 1; 5], 'abc'), [4; -1]), ['c'; 'a'])
%!assert(size(knn_predict(knn_train([0; 1], 1:2), zeros(0, 1))), [0, 1])
%!error <classifier takes 1> knn_predict(knn_train([0; 1], 1:2), [1, 2])

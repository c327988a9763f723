function [labels, scores] = knn_predict(clf, F, varargin)
    % KNN_PREDICT  Classify by the nearest training samples.
    %
    %   [labels, scores] = knn_predict(clf, F)
    %
    % `labels` has one row for each row of F, in the type of the training labels. scores(i, j) is
    % the share of sample i's neighbours in class clf.classes(j). A tied vote goes to the class
    % with the nearest neighbour, and of equally near neighbours those of the earlier class come
    % first. Memory does not grow as training x test samples.
    %
    % Example:
    %   clf = knn_train([0; 1; 2; 10], [7 7 8 8], 'K', 3);
    %   [labels, scores] = knn_predict(clf, 0.4)
    %
    % See also knn_train, success_rate.
    mpstensor.internal.check_inputs(nargin, 2, 2, '[labels, scores] = knn_predict(clf, F)');
    predictor = mpstensor.predictors.knn();
    if nargout > 1
        [labels, scores] = predictor.predict(clf, F);
    else
        labels = predictor.predict(clf, F);
    end
end

%!assert(knn_predict(knn_train([0; 1; 5], 'abc'), [4; -1]), ['c'; 'a'])
%!assert(size(knn_predict(knn_train([0; 1], 1:2), zeros(0, 1))), [0, 1])
%!error <classifier takes 1> knn_predict(knn_train([0; 1], 1:2), [1, 2])

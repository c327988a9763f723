function [labels, scores, values] = linear_predict(clf, F, varargin)
    % LINEAR_PREDICT  Classify, or predict numbers, by ridge regression.
    %
    %   [labels, scores, values] = linear_predict(clf, F)
    %
    % `labels` has one row for each row of F, in the type of the training labels; for regression it
    % has the predicted numbers. scores(i, j) is the probability of class clf.classes(j), calibrated
    % on training samples left out in turn. `values` are the regression's own outputs.
    %
    % Example:
    %   clf = linear_train((1:9)', 2 * (1:9)', 'Task', 'regression');
    %   linear_predict(clf, 100)
    %
    % See also linear_train, success_rate.
    mpstensor.internal.check_inputs(nargin, 2, 2, '[labels, scores] = linear_predict(clf, F)');
    predictor = mpstensor.predictors.linear();
    [labels, scores, values] = predictor.predict(clf, F);
end

%!assert(linear_predict(linear_train([1; 2; 8; 9], [1, 1, 2, 2]), 20), 2)

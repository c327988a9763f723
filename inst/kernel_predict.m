function [labels, scores, values] = kernel_predict(clf, F, varargin)
    % KERNEL_PREDICT  Classify, or predict numbers, by kernel ridge regression.
    %
    %   [labels, scores, values] = kernel_predict(clf, F)
    %
    % `labels` has one row for each row of F, in the type of the training labels; for regression it
    % has the predicted numbers. scores(i, j) is the probability of class clf.classes(j), calibrated
    % on training samples left out in turn. `values` are the regression's own outputs.
    %
    % Example:
    %   x = linspace(0, 6, 50)';
    %   clf = kernel_train(x, sin(x), 'Task', 'regression', 'Ridge', 1e-6);
    %   kernel_predict(clf, pi / 2)
    %
    % See also kernel_train, success_rate.
    mpstensor.internal.check_inputs(nargin, 2, 2, '[labels, scores] = kernel_predict(clf, F)');
    predictor = mpstensor.predictors.kernel();
    [labels, scores, values] = predictor.predict(clf, F);
end

%!assert(kernel_predict(kernel_train([0; 1; 5; 6], 'aabb'), [4; 2]), ['b'; 'a'])
%!error <classifier takes 1> kernel_predict(kernel_train([0; 1], 1:2), [1, 2])

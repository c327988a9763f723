function clf = linear_train(F, labels, varargin)
    % LINEAR_TRAIN  Make a ridge classifier, or regressor.
    %
    %   clf = linear_train(F, labels)
    %   clf = linear_train(F, y, 'Task', 'regression')
    %   clf = linear_train(..., name, value, ...)
    %
    % F has one row a sample. This finds the weights W and the offset b with the least
    % |Y - F W - b|^2 + ridge |W|^2, where Y has a column of 0 and 1 for each class, or the targets.
    % Unlike the kernel, it holds beyond the range that it was taught, if the truth is a line.
    %
    % Options:
    %   'Ridge'  As scikit-learn's alpha. By default it is chosen by leaving out each sample in
    %            turn, and the columns are standardised if cross-validation shows that they need it.
    %   'Prior'  'empirical' (default), 'uniform', or a weight for each class in sorted order.
    %   'Task'   'classification' (default), or 'regression' with a column for each target.
    %
    % Example:
    %   F = randn(50, 3);
    %   clf = linear_train(F, F * [1; 2; 3], 'Task', 'regression');
    %   clf.weights
    %
    % See also linear_predict, kernel_train, tensor_fit.
    mpstensor.internal.check_inputs(nargin, 2, Inf, 'clf = linear_train(F, labels, ...)');
    predictor = mpstensor.predictors.linear();
    clf = predictor.train(F, labels, varargin{:});
end

%!assert(linear_train((1:9)', 2 * (1:9)', 'Task', 'regression').weights, 2, 1e-6)

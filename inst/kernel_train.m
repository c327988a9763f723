function clf = kernel_train(F, labels, varargin)
    % KERNEL_TRAIN  Make a Gaussian kernel ridge classifier, or regressor.
    %
    %   clf = kernel_train(F, labels)
    %   clf = kernel_train(F, y, 'Task', 'regression')
    %   clf = kernel_train(..., name, value, ...)
    %
    % F has one row a sample. With K(i, j) = exp(-gamma |F(i, :) - F(j, :)|^2), this solves
    % (K + ridge I) W = Y, where Y has a column of 0 and 1 for each class, or the targets less their
    % mean. With more samples than 'Landmarks' it uses Nystrom's approximation on that many of them,
    % so that the size of clf has a bound.
    %
    % Options:
    %   'Gamma'      By default 1 over the mean squared distance between the rows, whose
    %                columns are standardised if cross-validation shows that they need it.
    %   'Ridge'      More gives a smoother rule (0.1).
    %   'Landmarks'  The most samples that are kept (3000, or 4000 of more than 20,000).
    %   'Prior'      'empirical' (default), 'uniform', or a weight for each class in sorted order.
    %   'Task'       'classification' (default), or 'regression' with a column for each target.
    %   'Seed'       For the choice of landmarks (0).
    %
    % Example:
    %   F = randn(200, 2);
    %   clf = kernel_train(F, sum(F.^2, 2) > 1);
    %   [labels, scores] = kernel_predict(clf, [0 0; 2 0])
    %
    % See also kernel_predict, lda_train, tensor_fit.
    mpstensor.internal.check_inputs(nargin, 2, Inf, 'clf = kernel_train(F, labels, ...)');
    predictor = mpstensor.predictors.kernel();
    clf = predictor.train(F, labels, varargin{:});
end

%!assert(size(kernel_train(rand(9, 2), mod(1:9, 2), 'Landmarks', 4).landmarks), [4, 2])
%!error <at least two classes> kernel_train([0; 1], [1, 1])

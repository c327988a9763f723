function clf = lda_train(F, labels, varargin)
    % LDA_TRAIN  Make a linear discriminant classifier with a shrunk covariance.
    %
    %   clf = lda_train(F, labels)
    %   clf = lda_train(F, labels, name, value, ...)
    %
    % F has one row a sample, and may have far more features than samples. The pooled covariance
    % S (divided by the number of samples) becomes (1 - s) S + s mean(diag(S)) I.
    %
    % Options:
    %   'Shrinkage'  s, from 0 to 1, or 'auto' (default) for Ledoit and Wolf's estimate, with the
    %                columns standardised if cross-validation shows that they need it.
    %                Where 0 leaves S singular, the result is the limit of a vanishing s.
    %   'Prior'      'empirical' (default), 'uniform', or a weight for each class in sorted order.
    %
    % Example:
    %   clf = lda_train([0 0; 1 1; 0 1; 5 5; 6 5; 5 7], [1 1 1 2 2 2]);
    %   [labels, probabilities] = lda_predict(clf, [1 0; 5 6])
    %
    % See also lda_predict, knn_train, tensor_features.
    mpstensor.internal.check_inputs(nargin, 2, Inf, 'clf = lda_train(F, labels, ...)');
    predictor = mpstensor.predictors.lda();
    clf = predictor.train(F, labels, varargin{:});
end

%!assert(lda_train([0; 1; 1], [1, 2, 2]).prior, [1, 2] / 3)
%!error <at least two classes> lda_train([0; 1], [1, 1])
%!error <in \[0, 1\]> lda_train([0; 1], [1, 2], 'Shrinkage', 2)

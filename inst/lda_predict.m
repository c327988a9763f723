function [labels, scores] = lda_predict(clf, F, varargin)
    % LDA_PREDICT  Classify by linear discriminant analysis.
    %
    %   [labels, scores] = lda_predict(clf, F)
    %
    % `labels` has one row for each row of F, in the type of the training labels. scores(i, j) is
    % the probability that sample i is of class clf.classes(j).
    %
    % Example:
    %   clf = lda_train([0; 1; 4; 5], {'a', 'a', 'b', 'b'});
    %   [labels, scores] = lda_predict(clf, 2.4)
    %
    % See also lda_train, success_rate.
    mpstensor.internal.check_inputs(nargin, 2, 2, '[labels, scores] = lda_predict(clf, F)');
    predictor = mpstensor.predictors.lda();
    [labels, scores] = predictor.predict(clf, F);
end

%!assert(lda_predict(lda_train([0; 1; 1], [1, 2, 2]), [0; 1; 1]), [1; 2; 2])
%!error <'method' is 'knn'> lda_predict(knn_train([0; 1], 1:2), 0)

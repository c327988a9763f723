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
    require_inputs(nargin, 2, 2, '[labels, scores] = lda_predict(clf, F)');
    F = check_features(F, check_classifier(clf));
    evidence = ((F - clf.mean) ./ clf.scale) * clf.weights + clf.offsets;
    if ~all(isfinite(evidence(:)))
        error('mpstensor:overflow', 'the features are too far from the training ones to compare');
    end
    evidence = evidence + log(clf.prior);
    [best, winner] = max(evidence, [], 2);
    labels = clf.classes(winner, :);
    scores = exp(evidence - best);
    scores = scores ./ sum(scores, 2);
end

function width = check_classifier(clf)
    check_model(clf, {'lda'});
    class_count = check_classes(clf);
    width = size(check_field(clf, 'weights', [NaN, class_count]), 1);
    check_field(clf, 'mean', [1, width]);
    check_field(clf, 'scale', [1, width]);
    check_field(clf, 'offsets', [1, class_count]);
    check_field(clf, 'prior', [1, class_count]);
    check_field(clf, 'prior', @(x) all(x >= 0) && any(x), 'probabilities');
end

%!assert(lda_predict(lda_train([0; 1; 1], [1, 2, 2]), [0; 1; 1]), [1; 2; 2])
%!error <'method' is 'knn'> lda_predict(knn_train([0; 1], 1:2), 0)

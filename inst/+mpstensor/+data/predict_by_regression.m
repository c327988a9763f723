function [labels, scores, values] = predict_by_regression(clf, regress, F)
    % A regression's values, with the labels and scores that they give. Numbers are their own
    % labels.
    values = regress(mpstensor.data.check_features(F, numel(clf.origin)));
    if ~isfield(clf, 'classes') && ~isfield(clf, 'sharpness')
        labels = values;
        scores = zeros(size(values, 1), 0);
        return
    end

    classes = mpstensor.data.stored_classes(clf);
    mpstensor.internal.check_field(clf, 'classes', @(x) size(x, 1) == size(values, 2), ...
                                   'a label for each column of ''weights''');
    sharpness = mpstensor.internal.check_field(clf, 'sharpness', [1, 1]);
    factors = mpstensor.internal.check_field(clf, 'class_factors', [1, size(values, 2)]);
    scores = mpstensor.algebra.softmax(sharpness * values + log(abs(factors)));
    [~, winners] = max(scores, [], 2);
    labels = classes(winners, :);
end

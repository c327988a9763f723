function [labels, scores] = classify_any(clf, F)
    % The predictions of a classifier of any kind.
    predictor = mpstensor.internal.plugin_of(clf, 'predictors');
    [labels, scores] = predictor.predict(clf, F);
end

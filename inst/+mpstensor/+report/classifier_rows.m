function rows = classifier_rows(clf)
    % What tensor_summary says of a classifier.
    predictor = mpstensor.internal.plugin_of(clf, 'predictors');
    predictor.predict(clf, []); % refuses a damaged classifier
    rows = {'classifier', predictor.describe(clf)};
    if isfield(clf, 'is_standardised')
        rows{2} = [rows{2} ', on standardised columns'];
    end
    if isfield(clf, 'classes')
        rows(end + 1, :) = {'classes', sprintf('%d', size(clf.classes, 1))};
    end
end

function clf = add_probabilities(clf, left_out, dataset, chosen, prior)
    % Lets a regression on one-hot labels give scores: a softmax of its values, calibrated on
    % samples left out in turn. left_out(rows) gives those values for chosen(rows).
    class_sizes = accumarray(dataset.index, 1)';
    rows = mpstensor.data.spread_choice(dataset.index(chosen), min(numel(chosen), 300), 0);
    rows = rows(class_sizes(dataset.index(chosen(rows))) > 1);
    index = dataset.index(chosen(rows));

    clf.sharpness = 8;
    values = zeros(0, numel(class_sizes));
    if ~isempty(rows)
        values = left_out(rows);
        clf.sharpness = mpstensor.algebra.calibrate(values, index);
    end
    clf.class_factors = mpstensor.data.prior_factors(clf.sharpness * values, index, prior, ...
                                                     class_sizes);
    clf = mpstensor.data.store_classes(clf, dataset.classes);
end

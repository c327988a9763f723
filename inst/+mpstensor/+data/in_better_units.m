function [clf, scales] = in_better_units(F, dataset, train, predict, is_free)
    % Trains a predictor on the columns of F as they are, or standardised: on F .* scales. The
    % caller must then work `scales` into it. clf = train(F, dataset) and predict(clf, F) are the
    % predictor's own. Unless it `is_free`, the user gave a setting meant for F as it is.
    if is_free && gains_by_standardising(F, dataset, train, predict)
        [~, scales] = mpstensor.algebra.row_scales(F', size(F, 2));
        scales = scales';
        clf = train(F .* scales, dataset);
        clf.is_standardised = true;
    else
        scales = 1;
        clf = train(F, dataset);
    end
end

% A column that varies little may be in a small unit, or may matter little, as the last entries
% of a core do. Only cross-validation can tell which, and it must be clear about it.
function is_better = gains_by_standardising(F, dataset, train, predict)
    least_ratio = 100; % of the columns' spreads; less does little harm, and is usual in cores
    most_rows = 600;
    most_outputs = 2000; % more classes would make the trial cost far more than the training
    fold_count = 3;
    clear_gain = struct('errors', 1.5, 'share', 0.05); % in standard errors, and of the loss

    rows = mpstensor.data.spread_choice(dataset.index, max(most_rows, 4 * max(dataset.index)), 0);
    [origin, scales] = mpstensor.algebra.row_scales(F(rows, :)', size(F, 2));
    varies = any(abs(F(rows, :)' - origin) .* scales > 0.1, 2);
    is_better = false;
    if any(varies) && max(scales(varies)) > least_ratio * min(scales(varies)) && ...
       dataset.output_count <= most_outputs
        % The first sample of a class is never held out, so that every fold knows every class.
        place = mpstensor.data.place_in_class(dataset.index(rows), 0);
        fold = (1 + mod(place, fold_count)) .* (place > 1);
        as_given = losses_of(F(rows, :), dataset, rows, fold, train, predict);
        standardised = losses_of(F(rows, :) .* scales', dataset, rows, fold, train, predict);
        clear_gain.nats = clear_gain.share * sum(as_given);
        is_better = mpstensor.algebra.is_clear_gain(as_given - standardised, clear_gain);
    end
end

% The squared errors of each held-out sample's scores, or of its numbers.
function losses = losses_of(F, dataset, rows, fold, train, predict)
    wanted = dataset.task.outputs(dataset.truth(rows, :), dataset.output_count);
    [~, weights] = mpstensor.algebra.row_scales(wanted', dataset.output_count);
    losses = zeros(size(fold));
    for number = unique(fold(fold > 0))'
        held = fold == number;
        taught = dataset;
        [taught.truth, taught.index] = deal(dataset.truth(rows(~held), :), ...
                                            dataset.index(rows(~held)));
        [numbers, outputs] = predict(train(F(~held, :), taught), F(held, :));
        if isempty(outputs)
            outputs = numbers;
        end
        losses(held) = sum(((outputs - wanted(held, :)) .* weights').^2, 2);
    end
end

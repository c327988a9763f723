function result = class_rates(result, predicted, scores, dataset)
    % Adds to a result how well a dataset's classes were predicted. `predicted` has class numbers.
    truth = dataset.truth;
    is_right = predicted == truth;
    counts = accumarray([truth, predicted], 1, dataset.output_count * [1, 1]);
    sizes = sum(counts, 2)';
    rate_by = @(number) 100 * (accumarray(number, is_right) ./ accumarray(number, 1))';

    % Of the whole.
    result.accuracy = 100 * mean(is_right);
    result.accuracy_interval = 100 * interval_of(is_right, dataset.group);
    result.p_value = chance_of(is_right, max(sizes) / sum(sizes), dataset.group);
    result.fold_accuracy = rate_by(result.fold);
    result.group_accuracy = zeros(1, 0);
    if ~isempty(dataset.group)
        result.group_accuracy = rate_by(dataset.group);
    end

    % Of each class. One that is never predicted has a precision of 0.
    result.confusion = counts;
    result.class_accuracy = 100 * diag(counts)' ./ sizes;
    result.balanced_accuracy = mean(result.class_accuracy(sizes > 0));
    result.precision = 100 * diag(counts)' ./ max(sum(counts, 1), 1);
    result.class_auc = NaN(size(sizes));
    for c = find(sizes(1:size(scores, 2)) > 0)
        [~, ~, result.class_auc(c)] = mpstensor.algebra.roc_curve(scores(:, c), truth == c);
    end
    areas = result.class_auc(~isnan(result.class_auc));
    result.auc = sum(areas) / numel(areas);

    % Of two classes, the second is the positive one.
    result.sensitivity = [];
    result.specificity = [];
    if numel(sizes) == 2
        result.auc = result.class_auc(2);
        result.sensitivity = result.class_accuracy(2);
        result.specificity = result.class_accuracy(1);
    end

    % Of each sample.
    result.classes = dataset.classes;
    result.labels = dataset.classes(truth, :);
    result.predicted = dataset.classes(predicted, :);
    result.scores = scores;
end

% Wilson's interval at 95 %. Where groups differ more than chance would make them, it is widened
% to that of their resampling.
function interval = interval_of(is_right, group)
    z = sqrt(2) * erfinv(0.95);
    count = numel(is_right);
    rate = mean(is_right);
    reach = z * sqrt(rate * (1 - rate) / count + z^2 / (4 * count^2));
    interval = (rate + z^2 / (2 * count) + [-reach, reach]) / (1 + z^2 / count);

    group_count = max([group(:); 0]);
    if group_count > 500
        % The resampled rate of so many is normal.
        effect = mpstensor.algebra.design_effect(is_right, group);
        resampled = rate + [-z, z] * sqrt(effect * rate * (1 - rate) / count);
    elseif group_count > 1
        draws = ceil(group_count * mpstensor.algebra.uniform([group_count, 2000], 60));
        rights = accumarray(group, is_right);
        sizes = accumarray(group, 1);
        rates = sort(sum(rights(draws), 1) ./ sum(sizes(draws), 1));
        resampled = rates([50, 1951]);
    else
        resampled = interval;
    end
    interval = [max(min(interval(1), resampled(1)), 0), min(max(interval(2), resampled(2)), 1)];
end

% The binomial chance of so many right, for a guesser who always names the largest class. Samples
% that go together in groups count as fewer.
function chance = chance_of(is_right, share, group)
    effect = mpstensor.algebra.design_effect(is_right, group);
    chance = 1;
    if any(is_right)
        chance = betainc(share, nnz(is_right) / effect, nnz(~is_right) / effect + 1);
    end
end

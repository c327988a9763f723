function result = class_rates(result, predicted, scores, dataset)
    % Adds to a result how well a dataset's classes were predicted. `predicted` has class numbers.
    truth = dataset.truth;
    is_right = predicted == truth;
    counts = accumarray([truth, predicted], 1, dataset.output_count * [1, 1]);
    sizes = sum(counts, 2)';
    rate_by = @(number) 100 * (accumarray(number, is_right) ./ accumarray(number, 1))';

    % Of the whole.
    result.accuracy = 100 * mean(is_right);
    share = max(sizes) / sum(sizes);
    if numel(unique(dataset.group)) > 1
        [interval, chance] = in_groups(is_right, share, truth, dataset.group);
    else
        interval = wilson(mean(is_right), numel(truth), sqrt(2) * erfinv(0.95));
        chance = binomial_tail(mean(is_right), numel(truth), share);
    end
    result.accuracy_interval = 100 * interval;
    result.p_value = chance;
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

%% Independent samples

% Wilson's interval for a rate among `count` samples, reaching z deviations each way.
function interval = wilson(rate, count, z)
    reach = z * sqrt(rate * (1 - rate) / count + z^2 / (4 * count^2));
    interval = (rate + z^2 / (2 * count) + [-reach, reach]) / (1 + z^2 / count);

    % Rounding must not carry an end past the rate, or past 0 or 1.
    interval = min(max(interval, [0, rate]), [rate, 1]);
end

% The chance of at least this rate among `count` guesses, of which `share` are right on average.
function chance = binomial_tail(rate, count, share)
    chance = 1;
    if rate > 0
        chance = betainc(share, rate * count, (1 - rate) * count + 1);
    end
end

%% Samples in groups

% The samples count as fewer by the design effect. That is estimated from the groups, so Student's t
% stands for z, as Korn and Graubard have it.
function [interval, chance] = in_groups(is_right, share, truth, group)
    rate = mean(is_right);
    [effect, group_count] = mpstensor.algebra.design_effect(is_right, group);
    freedom = max(group_count - 1, 1);
    t = sqrt(freedom / betaincinv(0.05, freedom / 2, 0.5) - freedom); % its two tails hold 5 %
    interval = wilson(rate, numel(is_right) / effect, t);

    % Groups that agree say nothing of a rarer kind, which 5 % of studies miss altogether. The
    % interval leaves room for one whose rights and wrongs are the other way round.
    rare_share = 1 - 0.05^(1 / group_count);
    with_rare = (1 - rare_share) * rate + rare_share * (1 - rate);
    interval = [min(interval(1), with_rare), max(interval(2), with_rare)];

    % The same fewer samples as in the interval, with the normal deviate read as Student's t.
    chance = binomial_tail(rate, numel(is_right) / effect, share);
    deviate = sqrt(2) * erfcinv(2 * max(chance, 1e-300));
    chance = mpstensor.algebra.student_tail(deviate, freedom);

    % A group tells at least as much as one sample. And all of a group's samples of one class may be
    % right by one lucky guess, so nothing is less likely than all those guesses being right.
    chance = min(chance, binomial_tail(rate, group_count, share));
    chance = max(chance, share^size(unique([group, truth], 'rows'), 1));
end

function task = regression()
    % Predicting numbers. The truth has a column for each target, and evidence is the prediction.
    task.predictor_options = {'Task', 'regression'};
    task.score_name = 'explained';
    task.gives_bounds = true;
    task.skipped_findings = {'classSpelling', 'fileForm', 'unseenClass'};
    task.label = @label;
    task.outputs = @(truth, ~) truth;
    task.centre = @(truth, ~) mean(truth, 1);
    task.taught = @(truth) 1:size(truth, 2);
    task.ridge_merits = @ridge_merits;
    task.targets = @(truth) truth;
    task.can_judge = @(truth, held_truth) repmat(size(truth, 1) >= 2, size(held_truth, 1), 1);
    task.judge = @make_judge;
    task.check = @check;
    task.decide = @(~, predicted, ~) deal(predicted, zeros(size(predicted, 1), 0));
    task.for_part = @(options, ~) options;
    task.evaluate = @evaluate;
    task.test_skill = @test_skill;
    task.outputs_of = @(predicted) predicted;
    task.output_field = 'predicted';
    task.in_words = @(truth, ~) cellfun(@(row) {mat2str(row, 6)}, num2cell(truth, 2));
    task.label_for = @label_for;
    task.held_errors = @(predicted, truth) sort(abs(predicted - truth), 1);
    task.merit = @merit;
end

% Slices of similar targets play the part of classes in the folds and in the whitening.
function dataset = label(dataset, targets, count, options)
    targets = mpstensor.data.read_targets(targets, count);
    if options.Distributed
        targets = mpstensor.internal.stack_processes(targets);
    end

    count = size(targets, 1);
    sliced = min(size(targets, 2), 2);
    slice_count = max(floor(min(count / 10, 16)^(1 / sliced)), 1);
    slices = zeros(count, sliced);
    for column = 1:sliced
        [~, order] = sort(targets(:, column));
        slices(order, column) = ceil((1:count) * slice_count / count);
    end
    [~, ~, index] = unique(slices, 'rows');

    dataset.truth = targets;
    dataset.index = index(:);
    dataset.classes = [];
    dataset.output_count = size(targets, 2);
end

function dataset = label_for(dataset, targets, count, fit)
    dataset = label(dataset, targets, count, struct('Distributed', false));
    if dataset.output_count ~= fit.output_count
        error('mpstensor:labels', 'the targets have %d columns, and the fit''s had %d', ...
              dataset.output_count, fit.output_count);
    end
end

%% Judging trials

% Each target counts by its own variance, which is about its error at the first and largest ridge.
function merits = ridge_merits(errors, ~, ~)
    merits = -sum(errors ./ max(errors(1, :), realmin), 2);
end

function judge = make_judge(dataset, subset, ~, policy)
    truth = subset.truth(subset.split.is_held, :);
    [centres, scales] = mpstensor.algebra.row_scales(dataset.truth', dataset.output_count);
    errors = @(predicted) (predicted - truth) .* scales';
    skews = mean(((dataset.truth - centres') .* scales').^3, 1);

    judge = struct('count', size(truth, 1), 'truth', truth);
    judge.losses = @(predicted) losses_of(errors(predicted));
    judge.is_skewed = all(dataset.truth(:) > 0) && all(skews > 1);
    judge.squares = @(predicted) mean(errors(predicted).^2, 2);
    judge.relative_losses = @(predicted) losses_of(log(predicted ./ truth)) + ...
                            mean(log(truth .* scales'), 2);
    judge.blind_losses = losses_of(errors(mean(truth, 1)));
    judge.remaining = @(losses) numel(losses) / 2; % that of the errors, without their variance
    judge.score = @(predicted) 100 * (1 - norm(errors(predicted), 'fro')^2 / numel(truth));
    judge.join = @(predictions, shares) join_trials(errors(predictions), shares, policy);
    judge.report = @(predicted, ~) add_errors(struct(), predicted, truth);
end

% Each sample's loss under normal errors of the variance that was found.
function losses = losses_of(errors)
    [count, target_count] = size(errors);
    variances = max(sum(errors.^2, 1) / count, 1e-12);
    losses = sum(errors.^2 ./ variances + log(variances), 2) / (2 * target_count);
end

% Weights that sum to 1 and give the least squared error, with a penalty that holds them near the
% shares. A trial that would get a negative weight gets none.
function [weights, shares, class_factors] = join_trials(errors, shares, policy)
    class_factors = [];
    count = size(errors, 1);
    errors = reshape(errors, [], numel(shares));
    products = errors' * errors;
    penalty = policy.number_penalty * min(diag(products)) / max(count, 1) + 1e-12;

    free = true(size(shares));
    while true
        A = products(free, free) + penalty * eye(nnz(free));
        solutions = A \ [penalty * shares(free)', ones(nnz(free), 1)];
        multiplier = (1 - sum(solutions(:, 1))) / sum(solutions(:, 2));
        weights = zeros(size(shares));
        weights(free) = solutions(:, 1) + multiplier * solutions(:, 2);
        if all(weights >= 0)
            shares = weights / sum(weights);
            return
        end
        free = weights > 0;
    end
end

function found = add_errors(found, predicted, truth)
    [found.rmse, found.r_squared] = mpstensor.algebra.regression_errors(predicted, truth);
end

%% Predictions

function fit = check(fit)
    mpstensor.internal.check_field(fit, 'weight', @(x) x == 0, '0 for regression');
    fit.classes = [];
    fit.is_calibrated = true;
end

function result = evaluate(result, predicted, ~, dataset)
    result = add_errors(result, predicted, dataset.truth);
    result.mae = mean(abs(predicted - dataset.truth), 1);
    result.p_value = chances_of(predicted, dataset.truth, dataset.group);
    result.group_rmse = zeros(0, dataset.output_count);
    for g = 1:max([dataset.group(:); 0])
        own = dataset.group == g;
        result.group_rmse(g, :) = mpstensor.algebra.regression_errors(predicted(own, :), ...
                                                                      dataset.truth(own, :));
    end
    result.predicted = predicted;
    result.targets = dataset.truth;
    result.scores = zeros(size(predicted, 1), 0);
end

% For each target, the chance of so high a correlation between unrelated numbers, by Student's t.
function chances = chances_of(predicted, truth, group)
    [count, target_count] = size(truth);
    chances = ones(1, target_count);
    if count < 3
        return
    end
    for column = 1:target_count
        pair = [predicted(:, column), truth(:, column)];
        [offsets, scales] = mpstensor.algebra.row_scales(pair', 2);
        pair = (pair - offsets') .* scales';
        correlation = mean(prod(pair, 2));
        t = correlation * sqrt((count - 2) / max(1 - correlation^2, 0));
        chances(column) = mpstensor.algebra.student_tail(t, count - 2);
        if numel(unique(group)) > 1
            chances(column) = max(chances(column), chance_in_groups(pair(:, 2), pair(:, 1), group));
        end
    end
end

% The slope of y on x, both standardised, against how far it moves when each group is left out.
function chance = chance_in_groups(x, y, group)
    [~, ~, group] = unique(group);
    without_each = @(values) sum(values) - accumarray(group, values);
    counts = without_each(ones(size(x)));
    spreads = without_each(x.^2) - without_each(x).^2 ./ counts;
    slopes = (without_each(x .* y) - without_each(x) .* without_each(y) ./ counts) ./ spreads;
    slopes(spreads < 1e-9 * counts) = 0; % the other groups have one target, and show no slope
    slope = mean(x .* y);
    deviation = sqrt(sum((slopes - slope).^2) * (1 - 1 / numel(slopes)));

    % A line through the groups' means takes one more degree of freedom than lines within them.
    [~, group_count] = mpstensor.algebra.design_effect(x, group);
    share_between = sum(accumarray(group, x).^2 ./ accumarray(group, 1)) / numel(x);

    % And a few groups far from the mean may decide the slope alone.
    leverages = accumarray(group, x.^2);
    deciding_count = sum(leverages)^2 / max(sum(leverages.^2), realmin);
    freedom = max(min(group_count - share_between, deciding_count) - 1, 1);
    chance = mpstensor.algebra.student_tail(slope / max(deviation, realmin), freedom);
end

function [chance, skill, words] = test_skill(predicted, truth, group)
    chance = min(chances_of(predicted, truth, group)) * size(truth, 2);
    [~, r_squared] = mpstensor.algebra.regression_errors(predicted, truth);
    skill = sqrt(max([r_squared, 0]));
    words = sprintf('R squared is %.3f on %d samples, and always naming the mean gets 0', ...
                    max(r_squared), size(truth, 1));
end

function [merit_of, index] = merit(fit, labels, count)
    dataset = label_for(struct(), labels, count, fit);
    targets = dataset.truth;
    [~, scales] = mpstensor.algebra.row_scales(targets', size(targets, 2));
    merit_of = @(predicted, rows) -mean(((predicted - targets(rows, :)) .* scales').^2, 2);
    index = ones(count, 1);
end

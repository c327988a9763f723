function task = classification()
    % Predicting classes. The truth is each sample's class number.
    task.has_classes = true;
    task.has_plain_pipeline = true;
    task.score_name = 'right';
    task.allows_mirrors = true;
    task.skipped_findings = {'wildTarget'};
    task.label = @label;
    task.outputs = @(truth, class_count) double(truth == 1:class_count);
    task.centre = @(~, class_count) zeros(1, class_count);
    task.taught = @unique;
    task.ridge_merits = @ridge_merits;
    task.calibrate = @mpstensor.data.add_probabilities;
    task.can_judge = @(truth, held_truth) any(diff(truth)) & ismember(held_truth, truth);
    task.judge = @make_judge;
    task.check = @check;
    task.decide = @decide;
    task.for_part = @for_part;
    task.evaluate = @mpstensor.algebra.class_rates;
    task.test_skill = @test_skill;
    task.outputs_of = @mpstensor.algebra.softmax;
    task.output_field = 'scores';
    task.in_words = @(truth, classes) mpstensor.data.label_names(classes(truth, :));
    task.label_for = @label_for;
    task.doubts = @doubts;
    task.merit = @merit;
end

%% Labels

function dataset = label(dataset, labels, count, options)
    if isempty(options.Task)
        doubt_numbers(labels, count);
    end
    [dataset.index, dataset.classes] = mpstensor.data.labels_across_processes(labels, count, ...
                                                                              options.Distributed);
    dataset.truth = dataset.index;
    dataset.output_count = size(dataset.classes, 1);
    if dataset.output_count < 2
        error('mpstensor:classCount', 'the labels have one class; at least two classes are needed');
    end

    % A classifier has up to eight tables of class against class.
    bytes = 8 * 8 * dataset.output_count^2;
    if bytes >= 1e8 && bytes > min(getfield(mpstensor_system(), 'memory'), 1e11)
        error('mpstensor:classCount', ...
              ['the labels have %d different values, which are too many classes to tell apart. ' ...
               'To predict numbers by regression, give ''Task'', ''regression'' to tensor_fit, ' ...
               'kernel_train or linear_train'], dataset.output_count);
    end
    mpstensor.data.read_prior(options.Prior, accumarray(dataset.index, 1)');
end

% Speaks up if labels that are to be classes look like measurements.
function doubt_numbers(labels, count)
    advice = ['To predict numbers, give ''Task'', ''regression''; if they are classes, give ' ...
              '''Task'', ''classification'''];
    if ~isnumeric(labels) || ~isreal(labels) || ~ismatrix(labels) || any(isnan(labels(:)))
        return
    elseif size(labels, 1) == count && size(labels, 2) > 1 && count > 1
        error('mpstensor:labels', ['the labels are %s; classes must be a numeric or logical ' ...
                                   'vector, a char matrix or a cellstr. %s'], ...
              mpstensor.describe(labels), advice);
    end

    values = unique(double(labels(:)));
    is_whole = all(values == round(values));
    problem = sprintf('%d labels have %d values, so they look continuous. %s', numel(labels), ...
                      numel(values), advice);
    if ~is_whole && numel(values) >= 10 && numel(values) > numel(labels) / 2
        error('mpstensor:continuousLabels', '%s', problem);
    elseif numel(values) >= 20 && (~is_whole || (numel(values) > numel(labels) / 2 && ...
                                                 values(end) - values(1) >= 1.5 * numel(values)))
        warning('mpstensor:continuousLabels', '%s', problem);
    end
end

% Classes that the fit lacks follow its own.
function dataset = label_for(dataset, labels, count, fit)
    [dataset.truth, unknown] = mpstensor.data.places_among(labels, count, fit.classes);
    is_text = @(classes) ischar(classes) || iscell(classes);
    if is_text(unknown) ~= is_text(fit.classes)
        error('mpstensor:labels', ...
              'of these labels and the fit''s, one is text and the other numbers');
    end

    dataset.classes = fit.classes;
    if size(unknown, 1) > 0 && is_text(unknown)
        dataset.classes = [cellstr(fit.classes); cellstr(unknown)];
    elseif size(unknown, 1) > 0
        dataset.classes = mpstensor.data.join({fit.classes, unknown}, 1);
    end
    dataset.index = dataset.truth;
    dataset.output_count = size(dataset.classes, 1);
end

function options = for_part(options, truth)
    options.Task = 'classification';
    classes = unique(truth);
    if numel(classes) < 2
        error('mpstensor:classCount', ...
              'without one of the folds, only one class is left to train on');
    elseif isnumeric(options.Prior)
        options.Prior = options.Prior(classes);
    end
end

%% Judging trials

% A class is picked whatever the values' scale, so only their direction counts.
function merits = ridge_merits(~, squares, products)
    merits = sum(products, 2) ./ sqrt(sum(squares, 2) + realmin);
end

function judge = make_judge(dataset, subset, prior, policy)
    truth = subset.truth(subset.split.is_held);
    held = struct('index', truth, 'unit_count', subset.split.unit_count, 'prior', prior, ...
                  'class_sizes', accumarray(dataset.index, 1)');
    judge = struct('count', numel(truth), 'truth', truth);
    judge.losses = @(evidence) losses_of(evidence, held);
    shares = accumarray(truth, 1, size(held.class_sizes')) / max(numel(truth), 1);
    judge.is_skewed = false;
    judge.blind_losses = -log(shares(truth));
    judge.remaining = @sum;
    judge.score = @(evidence) 100 * nnz(winners_of(evidence) == truth) / numel(truth);
    judge.join = @(evidences, shares) join_trials(evidences, shares, held, policy);
    judge.report = @(evidence, factors) report(evidence, factors, truth);
end

function winners = winners_of(evidence)
    [~, winners] = max(evidence, [], 2);
end

function losses = losses_of(evidence, held)
    [sharpness, losses] = mpstensor.algebra.calibrate(evidence, held.index);
    if ~strcmpi(held.prior, 'empirical')
        evidence = sharpness * evidence;
        factors = mpstensor.data.prior_factors(evidence, held.index, held.prior, held.class_sizes);

        % Under a prior, samples count as often as their class will come.
        prior = mpstensor.data.read_prior(held.prior, held.class_sizes);
        held_sizes = accumarray(held.index, 1, [numel(prior), 1]);
        weights = reshape(prior(held.index), [], 1) ./ held_sizes(held.index) + realmin;
        weights = weights / (sum(weights) / numel(weights));
        [~, losses] = mpstensor.algebra.calibrate(evidence + log(max(factors, 1e-12)), ...
                                                  held.index, weights);
    end
end

function [weights, shares, factors] = join_trials(evidences, shares, held, policy)
    [count, ~, trial_count] = size(evidences);
    class_count = numel(held.class_sizes);
    if count == 0
        weights = policy.blind_sharpness * shares;
        evidence = zeros(0, class_count);
    else
        % Trials in one unit, then the best sharpness for their shares.
        evidences = reshape(evidences - mean(evidences, 2), [], trial_count);
        units = max(sqrt(mean(evidences.^2, 1)), 1e-100);
        evidences = evidences ./ units;
        joined = @(weights) reshape(evidences * weights', count, class_count);
        calibrated = @(weights) weights * mpstensor.algebra.calibrate(joined(weights), held.index);
        weights = stack(evidences, calibrated(shares), held.index, policy.class_penalty);
        weights = calibrated(weights);

        if held.unit_count <= policy.few_units
            weights = policy.modesty * weights;
        end
        evidence = joined(weights);
        shares = weights / sum(weights);
        weights = weights ./ units;
    end
    factors = mpstensor.data.prior_factors(evidence, held.index, held.prior, held.class_sizes);
end

% Newton steps toward the weights that foretell the held-out classes best, with a penalty for
% leaving the start.
function weights = stack(evidences, start, index, penalty)
    count = numel(index);
    trial_count = numel(start);
    penalty = penalty / sum(start)^2;
    own = sum(evidences((1:count)' + count * (index - 1), :), 1);

    weights = start;
    for step = 1:6
        probabilities = mpstensor.algebra.softmax(reshape(evidences * weights', count, []));
        weighted = probabilities(:) .* evidences;
        expected = reshape(sum(reshape(weighted, count, [], trial_count), 2), count, trial_count);
        slope = sum(expected, 1) - own + penalty * (weights - start);
        curvature = weighted' * evidences - expected' * expected + penalty * eye(trial_count);

        free = weights > 0 | slope < 0;
        weights(free) = max(weights(free) - 0.7 * slope(free) / curvature(free, free), 0);
    end
    if ~any(weights)
        weights = start;
    end
end

function validation = report(evidence, factors, truth)
    winners = winners_of(evidence + log(factors));
    validation.confusion = accumarray([truth, winners], 1, numel(factors) * [1, 1]);
end

%% Predictions

function fit = check(fit)
    fit.classes = mpstensor.data.stored_classes(fit);
    if isfield(fit, 'class_padding')
        fit = rmfield(fit, 'class_padding');
    end
    mpstensor.internal.check_field(fit, 'class_factors', [1, size(fit.classes, 1)]);
    is_flag = @(x) isequal(x, true) || (isequal(x, false) && fit.weight == 1);
    mpstensor.internal.check_field(fit, 'is_calibrated', is_flag, ...
                                   'true, or false for a plain pipeline of weight 1');
end

% A lone classifier's own scores stand, but for any prior that it could not take.
function [labels, scores] = decide(fit, evidence, scores)
    offsets = log(abs(fit.class_factors));
    if isempty(scores)
        evidence = evidence + offsets;
        scores = mpstensor.algebra.softmax(evidence);
    elseif any(offsets)
        evidence = log(scores + 1e-300) + offsets;
        scores = mpstensor.algebra.softmax(evidence);
    end
    labels = fit.classes(winners_of(evidence), :);
end

% Minus the logarithm of the winning class's odds. Odds beyond a billion to one say no more.
function doubt = doubts(evidence)
    doubt = max(-log_odds(evidence, winners_of(evidence)), -log(1e9));
end

% A permutation test of how high each sample's own class is scored, among that class's scores. It
% sees skill even where a rare class is never predicted.
function [chance, skill, words] = test_skill(scores, truth, group)
    count = numel(truth);
    class_count = max(size(scores, 2), max(truth));
    shares = accumarray(truth, 1, [class_count, 1]) / count;
    rate = mean(winners_of(scores) == truth);
    words = sprintf('%.1f %% of %d samples are right, and always naming one class gets %.1f %%', ...
                    100 * rate, count, 100 * max(shares));
    skill = (rate - max(shares)) / (1 - max(shares));

    places = mpstensor.algebra.ranks([scores, zeros(count, class_count - size(scores, 2))]);
    places = places - mean(places, 1);
    places = places - places * shares;
    own = places(sub2ind(size(places), (1:count)', truth));
    variance = sum(places.^2 * shares) * count / (count - 1);
    deviation = sqrt(variance * mpstensor.algebra.design_effect(own, group));
    chance = erfc(sum(own) / max(deviation, realmin) / sqrt(2)) / 2;
end

function [merit_of, index] = merit(fit, labels, count)
    index = mpstensor.data.places_among(labels, count, fit.classes);
    merit_of = @(evidence, rows) log_odds(evidence, index(rows));
end

function odds = log_odds(evidence, index)
    [own, rival] = mpstensor.algebra.own_and_rival(evidence, index);
    evidence(index == 1:size(evidence, 2)) = -Inf;
    odds = own - rival - log(sum(exp(evidence - rival), 2));
end

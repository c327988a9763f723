function [trial, table] = race(recipes, subset, judge, options, policy)
    % The trial of the best plain recipe, and a table of all with their scores, best first.
    %
    % There are hundreds, so they are compared by their margins, which cost less than calibrated
    % evidence. Fold by fold, once there are margins enough, only the best third goes on.
    subset.X = mpstensor.data.resample(subset.X, subset.sample_size);
    split = subset.split;
    numbers = split.numbers;
    factors = mpstensor.data.prior_factors([], [], options.Prior, accumarray(subset.index, 1)');
    weights = reshape(factors(subset.index), [], 1);

    % Without labels, what is learned from all the samples gives nothing away. A brief race makes
    % use of that. Otherwise each fold trains each team's decomposition.
    teams = with_one_decomposition(recipes);
    method = mpstensor.internal.plugin('methods', recipes(1).method);
    shared = [];
    if policy.is_brief && isscalar(teams) && ~method.is_supervised
        [shared_model, shared] = decompose(recipes, subset, true(size(subset.index)));
    end

    % The race. A lone recipe needs none. If 'Ranks' is too high, only the final training warns.
    old = warning('off', 'mpstensor:rankClamped');
    restore = onCleanup(@() warning(old));
    raced = numbers;
    if isscalar(recipes)
        raced = [];
    end
    margins = NaN(numel(subset.index), numel(recipes));
    errors = NaN(1, numel(recipes));
    alive = true(1, numel(recipes));
    models = cell(max(split.fold), numel(teams));
    largest_factor = 8 * max(subset.sample_size) * min(max([recipes.features]), numel(weights));
    keeps_models = largest_factor * numel(models) <= policy.kept_model_bytes;
    is_judged = false(size(subset.index));
    meter = mpstensor.progress('tensor_fit, fold', max(split.fold), options.Verbose);
    for stage = stages_of(raced, split, policy)
        if any(is_judged)
            alive(alive) = survivors(errors(alive), policy);
        end
        held = split.is_held & any(split.fold == stage{1}, 2);
        for t = find(cellfun(@(team) any(alive(team)), teams))
            which = teams{t}(alive(teams{t}));
            [parts, trained] = features_for(recipes(which), subset, stage{1}, shared);
            if keeps_models
                models(stage{1}, t) = trained;
            end
            margins(held, which) = run_stage(recipes(which), parts, subset, held, factors);
        end
        is_judged = is_judged | held;
        errors(alive) = smooth_error(margins(is_judged, alive), weights(is_judged));
        meter = mpstensor.progress(meter, stage{1}(end));
    end

    [table, winner] = rank_recipes(recipes, margins, errors, weights);
    own_models = models(:, cellfun(@(team) any(team == winner), teams));
    trial = mpstensor.search.trial(recipes(winner), 'the samples as they are');
    if isempty(shared)
        trial.parts = parts_of_folds(trial.recipe, subset, numbers, own_models);
    else
        trial.front = front_of(trial.recipe, subset, shared_model, shared);
        trial.parts = mpstensor.search.fold_features(trial.front.F, numbers);
    end

    % The winner gets evidence too, so that it can be weighed against lifted trials.
    trial.evidence = mpstensor.search.held_out(subset, trial.parts, trial.recipe.settings, ...
                                               'evidence');
    trial.losses = judge.losses(trial.evidence);
    trial.score = judge.score(trial.evidence);
end

% The folds between one cut and the next.
function stages = stages_of(numbers, split, policy)
    stages = cell(1, 0);
    since_cut = Inf;
    for number = numbers
        if since_cut >= policy.held_per_cut
            stages{end + 1} = [];
            since_cut = 0;
        end
        stages{end}(end + 1) = number;
        since_cut = since_cut + nnz(split.fold == number & split.is_held);
    end
end

%% Features

% The model that some recipes share, trained on the marked samples. `cores` has the features F
% of all samples, and which of their `columns` each of the `counts` keeps.
function [model, cores] = decompose(recipes, subset, marks)
    method = mpstensor.internal.plugin('methods', recipes(1).method);
    counts = unique([recipes.features]);
    recipe = recipes(1);
    recipe.features = max(counts);
    take = @(marks) mpstensor.data.take(subset.X, subset.sample_size, find(marks));
    [model.trained, F] = method.train(take(marks), subset.index(marks), recipe);
    model.counts = counts;
    [model.columns, model.core_sizes] = method.leading(model.trained, F, counts);

    % Of the cores, only the widest part is needed.
    widest = unique([model.columns{:}]);
    cores = struct('F', zeros(numel(marks), numel(widest)), 'counts', counts);
    places(widest) = 1:numel(widest);
    cores.columns = cellfun(@(kept) {places(kept)}, model.columns);
    cores.F(marks, :) = F(:, widest);
    if ~all(marks)
        F = method.features(model.trained, take(~marks));
        cores.F(~marks, :) = F(:, widest);
    end
end

% Cores for some folds, each with the `numbers` of those that it serves; and each fold's model.
function [parts, models] = features_for(recipes, subset, numbers, shared)
    models = cell(numel(numbers), 1);
    if ~isempty(shared)
        parts = setfield(shared, 'numbers', numbers);
        return
    end
    parts = [];
    for i = 1:numel(numbers)
        [models{i}, cores] = decompose(recipes, subset, subset.split.fold ~= numbers(i));
        parts = [parts, setfield(cores, 'numbers', numbers(i))];
    end
end

% A team's recipes differ in their classifiers alone, or in how much of a core they keep.
function teams = with_one_decomposition(recipes)
    [names, ~, method_of] = unique({recipes.method});
    nests = cellfun(@(name) getfield(mpstensor.internal.plugin('methods', name), 'nests'), names);
    counts = [recipes.features];
    counts(nests(method_of)) = 0;
    teams = mpstensor.algebra.groups_of([method_of(:)'; recipes.epsilon; recipes.center; counts]');
end

% The margins of the samples that are `held`, under each recipe.
function margins = run_stage(recipes, parts, subset, held, class_factors)
    margins = zeros(nnz(held), numel(recipes));
    subset.split.is_held = held;
    for cores = parts
        % Counts beyond what the model has give the same columns.
        [count_of, ~] = find(cores.counts(:) == [recipes.features]);
        columns = reshape(cores.columns(count_of), 1, []);
        widths = cellfun('length', columns);
        part = mpstensor.search.fold_features(cores.F, cores.numbers);
        for width = unique(widths)
            alike = widths == width;
            part.columns = columns{find(alike, 1)};
            found = mpstensor.search.held_out(subset, part, [recipes(alike).settings], ...
                                              'margins', class_factors);
            margins(:, alike) = margins(:, alike) + found(:, :);
        end
    end
end

%% The winner's features

% As mpstensor.pipeline.train_front would give it.
function front = front_of(recipe, subset, model, cores)
    own = model.counts == recipe.features;
    no_lift = mpstensor.pipeline.train_lift(subset.X, subset.sample_size, recipe.lift, {});
    front.pipeline = mpstensor.pipeline.blank(no_lift);
    front.pipeline.model = model.trained;
    front.pipeline.columns = model.columns{own};
    [front.span, front.F] = mpstensor.algebra.leading_span(cores.F(:, cores.columns{own})', []);
    front.core_size = model.core_sizes{own};
end

% A fold's model is trained anew only if the race has not kept it.
function parts = parts_of_folds(recipe, subset, numbers, models)
    method = mpstensor.internal.plugin('methods', recipe.method);
    parts = [];
    for number = numbers
        model = models{number};
        if isempty(model)
            model = decompose(recipe, subset, subset.split.fold ~= number);
        end
        F = method.features(model.trained, subset.X);
        F = F(:, model.columns{model.counts == recipe.features});
        parts = [parts, mpstensor.search.fold_features(F, number)];
    end
end

%% Scores

% Each column's error rate, with every margin blurred by a logistic kernel of Silverman's width.
% It nears the plain rate on many samples, and still tells apart recipes that make no mistakes.
% Samples count by their `weights`.
function [errors, losses] = smooth_error(margins, weights)
    count = size(margins, 1);
    deviations = margins - sum(margins, 1) / count;
    spread = sqrt(dot(deviations, deviations, 1) / count);
    width = 1.06 * max(spread, 0.01) * count^-0.2;

    logistic_deviation = pi / sqrt(3);
    losses = weights ./ (1 + exp(margins .* (logistic_deviation ./ width)));
    errors = sum(losses, 1) / count;
end

function survives = survivors(errors, policy)
    fewest = min(policy.fewest_survivors, numel(errors));
    count = max(ceil(numel(errors) / policy.cut_ratio), fewest);
    sorted = sort(errors);
    survives = errors <= sorted(count);
end

% NaN marks a sample on which a recipe was not validated.
function [table, winner] = rank_recipes(recipes, margins, errors, weights)
    settings = [recipes.settings];
    validated = sum(~isnan(margins), 1);
    [~, order] = sortrows([-validated; errors]');

    % Validation cannot tell from the best those within one standard error of it (Breiman's rule),
    % unless they are significantly worse sample by sample.
    was_validated = ~isnan(margins(:, order(1)));
    tied = validated(order) == validated(order(1));
    [~, losses] = smooth_error(margins(was_validated, order(tied)), weights(was_validated, 1));
    standard_error = @(x) std(x, 1, 1) / sqrt(size(x, 1));
    excess = losses - losses(:, 1);
    tied(tied) = mean(excess, 1) <= min(standard_error(losses(:, 1)), 2 * standard_error(excess));

    % Of those, the most regularised wins. To do without whitening is to shrink it all the way.
    shrinkages = [settings(order).shrinkage];
    shrinkages(isnan(shrinkages)) = 1;
    shrinkages(~tied) = -1;
    [~, first] = max(shrinkages);
    winner = order(first);

    scores = [100 * sum(margins > 0, 1) ./ validated; 100 * errors; validated];
    values = [{recipes.method}; {recipes.epsilon}; {recipes.center}; {recipes.features}
              struct2cell(settings(:)); num2cell(scores)];
    names = [{'method'; 'epsilon'; 'center'; 'features'}; fieldnames(settings)
             {'accuracy'; 'smooth_error'; 'validated'}];
    table = cell2struct(values(:, [winner; order(order ~= winner)]), names, 1);
end

function [trial, table] = race(recipes, subset, judge, options, policy)
    % The trial of the best plain recipe, and a table of all with their scores, best first.
    %
    % There are hundreds, so they are compared by their margins, which cost less than calibrated
    % evidence. Fold by fold, once there are margins enough, only the best third goes on.
    subset.X = mpstensor.data.resample(subset.X, subset.sample_size);
    split = subset.split;
    shared = [];
    if policy.is_brief
        shared = share_a_decomposition(recipes, subset);
    end
    factors = mpstensor.data.prior_factors([], [], options.Prior, accumarray(subset.index, 1)');
    weights = reshape(factors(subset.index), [], 1);

    % The race. A lone recipe needs none.
    numbers = unique(split.fold(split.is_held))';
    if isscalar(recipes)
        numbers = [];
    end
    margins = NaN(numel(subset.index), numel(recipes));
    alive = true(1, numel(recipes));
    since_cut = 0;
    meter = mpstensor.progress('tensor_fit, fold', max(split.fold), options.Verbose);
    for number = numbers
        held = split.fold == number & split.is_held;
        margins(held, alive) = run_fold(recipes(alive), subset, number, shared, factors);

        since_cut = since_cut + nnz(held);
        if since_cut >= policy.held_per_cut && number < max(split.fold)
            alive(alive) = best_third(smooth_error(margins(:, alive), weights), ...
                                      policy.fewest_survivors);
            since_cut = 0;
        end
        meter = mpstensor.progress(meter, number);
    end

    [table, winner] = rank_recipes(recipes, margins, weights);
    trial = try_winner(recipes(winner), subset, shared, judge);
end

%% Features

% A decomposition of the marked samples, and which columns of its features each count keeps.
function decomposition = decompose(recipe, counts, subset, marks)
    method = mpstensor.internal.plugin('methods', recipe.method);
    recipe.features = max(counts);
    X = mpstensor.data.take(subset.X, subset.sample_size, find(marks));
    [model, F] = method.train(X, subset.index(marks), recipe);
    decomposition = struct('F', F, 'counts', counts, 'project', @(Y) method.features(model, Y));
    decomposition.columns = method.leading(model, F, counts);
end

% Without labels, what is learned from all the samples gives nothing away. Else this is [].
function shared = share_a_decomposition(recipes, subset)
    shared = [];
    method = mpstensor.internal.plugin('methods', recipes(1).method);
    is_one = all(strcmp({recipes.method}, method.name)) && ...
             all([recipes.epsilon] == recipes(1).epsilon);
    if is_one && method.nests && ~method.is_supervised
        shared = decompose(recipes(1), unique([recipes.features]), subset, ...
                           true(size(subset.index)));
    end
end

% Recipes that differ in their classifiers alone, or in how much of a core they keep.
function groups = with_one_decomposition(recipes)
    [names, ~, method_of] = unique({recipes.method});
    nests = cellfun(@(name) getfield(mpstensor.internal.plugin('methods', name), 'nests'), names);
    counts = [recipes.features];
    counts(nests(method_of)) = 0;
    groups = mpstensor.algebra.groups_of([method_of(:)'; recipes.epsilon; recipes.center; counts]');
end

% Each held-out sample's margin under each recipe.
function margins = run_fold(recipes, subset, number, shared, class_factors)
    trains = subset.split.fold ~= number;
    held = ~trains & subset.split.is_held;
    margins = zeros(nnz(held), numel(recipes));
    for group = with_one_decomposition(recipes)
        which = group{1};
        if isempty(shared)
            own = decompose(recipes(which(1)), unique([recipes(which).features]), subset, trains);
            train = own.F;
            test = own.project(mpstensor.data.take(subset.X, subset.sample_size, find(held)));
        else
            own = shared;
            train = shared.F(trains, :);
            test = shared.F(held, :);
        end

        % Counts beyond what the model has give the same columns.
        [~, count_of] = ismember([recipes(which).features], own.counts);
        columns = own.columns(count_of);
        for alike = mpstensor.algebra.groups_of(cellfun('length', columns(:)))
            kept = columns{alike{1}(1)};
            fold = mpstensor.search.fold(subset, number, train(:, kept), test(:, kept));
            fold.class_factors = class_factors;
            found = mpstensor.search.held_out({fold}, [recipes(which(alike{1})).settings], ...
                                              'margins');
            margins(:, which(alike{1})) = found(:, :);
        end
    end
end

% The winner gets evidence too, so that it can be weighed against lifted trials.
function trial = try_winner(recipe, subset, shared, judge)
    trial = mpstensor.search.trial(recipe, 'the samples as they are');
    F = [];
    if ~isempty(shared)
        F = shared.F(:, shared.columns{shared.counts == recipe.features});
    end
    no_lift = mpstensor.pipeline.train_lift(subset.X, subset.sample_size, recipe.lift, {});
    trial.folds = mpstensor.search.all_folds(subset, recipe, mpstensor.pipeline.blank(no_lift), F);
    trial.evidence = mpstensor.search.held_out(trial.folds, recipe.settings, 'evidence');
    trial.losses = judge.losses(trial.evidence);
end

%% Scores

% Each column's error rate, with every margin blurred by a logistic kernel of Silverman's width.
% It nears the plain rate on many samples, and still tells apart recipes that make no mistakes.
% NaN marks a sample that was not validated, and samples count by their `weights`.
function [errors, losses] = smooth_error(margins, weights)
    known = ~isnan(margins);
    count = sum(known, 1);
    margins(~known) = 0;

    deviations = known .* (margins - sum(margins, 1) ./ count);
    spread = sqrt(sum(deviations.^2, 1) ./ count);
    width = 1.06 * max(spread, 0.01) .* count.^-0.2;

    logistic_deviation = pi / sqrt(3);
    losses = known .* weights ./ (1 + exp(margins ./ width * logistic_deviation));
    errors = sum(losses, 1) ./ count;
end

function survives = best_third(errors, fewest)
    count = max(ceil(numel(errors) / 3), min(fewest, numel(errors)));
    sorted = sort(errors);
    survives = errors <= sorted(count);
end

function [table, winner] = rank_recipes(recipes, margins, weights)
    settings = [recipes.settings];
    validated = sum(~isnan(margins), 1);
    [errors, losses] = smooth_error(margins, weights);
    [~, order] = sortrows([-validated; errors]');

    % Of those that validation cannot tell from the best, the most regularised wins. To do without
    % whitening is to shrink it all the way.
    was_validated = ~isnan(margins(:, order(1)));
    tied = validated(order) == validated(order(1)) & near_the_first(losses(was_validated, order));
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

% Within one standard error of the first column (Breiman's rule), and not significantly worse than
% it sample by sample.
function near = near_the_first(losses)
    standard_error = @(x) std(x, 1, 1) / sqrt(size(x, 1));
    excess = losses - losses(:, 1);
    near = mean(excess, 1) <= min(standard_error(losses(:, 1)), 2 * standard_error(excess));
end

function [trials, finalists] = tune(recipes, subset, judge, options, policy)
    % A trial of each lifted recipe with a classifier's usual settings, and the best few tuned.
    % `finalists` are the numbers of those, which keep their fronts.
    trials = [];
    finalists = [];
    if isempty(recipes.lifted)
        return
    end
    is_linear = arrayfun(@(each) getfield(mpstensor.internal.plugin('predictors', ...
                                                                    each.classifier), ...
                                          'is_linear'), recipes.settings);
    settings_of = @(recipe) recipes.settings(is_linear == recipe.is_linear);
    starts_of = @(trial) find_starts(settings_of(trial.recipe), numel(subset.index), ...
                                     isempty(trial.front.pipeline.model));
    if recipes.lifted(1).is_logarithmic
        subset.truth = log(subset.truth);
    elseif recipes.lifted(1).is_mirrored
        subset = mpstensor.data.with_mirrored_copies(subset);
    end
    loss_of = @(trials) arrayfun(@(trial) sum(trial.losses) - trial.recipe.head_start, trials);

    % Only the best so far keep their features.
    meter = mpstensor.progress('tensor_fit, lift', numel(recipes.lifted), options.Verbose);
    for t = 1:numel(recipes.lifted)
        recipe = recipes.lifted(t);
        if t > 1 && can_share(opened, recipe, numel(subset.index))
            opened.recipe = recipe;
        else
            opened = open_trial(recipe, subset);
        end
        settings = settings_of(recipe);
        trials = [trials, try_settings(opened, settings(starts_of(opened)), judge, policy)];

        % The usual choice may break a tie, but only if it beats guessing.
        if judge.count > 0 && ~mpstensor.search.is_clear_gain(judge.blind_losses - ...
                                                              trials(t).losses, policy.usual_skill)
            trials(t).recipe.head_start = 0;
        end

        finalists(end + 1) = t;
        [~, order] = sort(loss_of(trials(finalists)));
        finalists = finalists(order);
        if numel(finalists) > policy.finalist_count
            trials(finalists(end)).front = [];
            trials(finalists(end)).folds = {};
            finalists(end) = [];
        end
        meter = mpstensor.progress(meter, t);
    end

    losses = loss_of(trials(finalists));
    finalists = finalists(losses - losses(1) <= policy.hopeless_loss(judge.count));
    for t = finalists(1:min(policy.tuned_count, end))
        trials(t) = tune_one(trials(t), settings_of(trials(t).recipe), starts_of(trials(t)), ...
                             judge, policy);
    end
end

%% A recipe's features in each fold

% A linear recipe needs no front of its own, if the one before it has its lift and has cut nothing.
function yes = can_share(trial, recipe, count)
    lift_of = @(recipe) {recipe.lift, recipe.lift_options, recipe.next_lift};
    pipeline = trial.front.pipeline;
    yes = recipe.is_linear && isequal(lift_of(trial.recipe), lift_of(recipe)) && ...
          isempty(pipeline.model) && (isempty(pipeline.basis) || count <= size(pipeline.basis, 2));
end

function trial = open_trial(recipe, subset)
    front = mpstensor.pipeline.train_front(recipe, subset);
    trial = mpstensor.search.trial(recipe, mpstensor.pipeline.describe_lift(front.pipeline.lift));
    trial.front = front;

    % Without labels, what is learned from all the samples gives nothing away.
    method = mpstensor.internal.plugin('methods', recipe.method);
    F = front.F;
    kind = mpstensor.internal.plugin('lifts', recipe.lift);
    if kind.is_supervised || (method.is_supervised && ~isempty(front.pipeline.model))
        F = [];
    end
    trial.folds = mpstensor.search.all_folds(subset, recipe, front.pipeline, F);
end

%% The classifier's settings

% For each start that a predictor suggests, the settings that agree with most of it.
function starts = find_starts(settings, sample_count, is_list)
    starts = [];
    for name = unique({settings.classifier}, 'stable')
        predictor = mpstensor.internal.plugin('predictors', name{1});
        own = find(strcmp({settings.classifier}, name{1}));
        for start = predictor.starts(sample_count, is_list)
            agreement = zeros(size(own));
            for field = fieldnames(start)'
                agrees = @(value) all(value == start.(field{1}));
                agreement = agreement + cellfun(agrees, {settings(own).(field{1})});
            end
            [~, best] = max(agreement);
            starts(end + 1) = own(best);
        end
    end
    starts = unique(starts, 'stable');
end

% Settings take the place of those before only if the folds show clearly that they are better.
function [trial, chosen] = try_settings(trial, settings, judge, policy)
    chosen = [];
    evidences = mpstensor.search.held_out(trial.folds, settings, 'evidence');
    if trial.recipe.is_logarithmic
        evidences = exp(min(evidences, 700));
    end
    for s = 1:numel(settings)
        losses = judge.losses(evidences(:, :, s));
        if isempty(trial.recipe.settings) || ...
           mpstensor.search.is_clear_gain(trial.losses - losses, policy.clear_gain)
            trial.recipe.settings = settings(s);
            trial.evidence = evidences(:, :, s);
            trial.losses = losses;
            chosen = s;
        end
    end
end

% One setting at a time, each with the others at their best so far.
function trial = tune_one(trial, settings, starts, judge, policy)
    values = cellfun(@(value) {sprintf('%.17g ', value)}, struct2cell(settings)');
    [~, ~, codes] = unique(values); % equal values get equal codes, even NaN
    codes = reshape(codes, size(values));
    best = starts(arrayfun(@(each) isequaln(each, trial.recipe.settings), settings(starts)));
    is_tried = false(numel(settings), 1);
    is_tried(starts) = true;
    for column = 2:size(codes, 2)
        others = (1:size(codes, 2)) ~= column;
        numbers = find(all(codes(:, others) == codes(best(1), others), 2) & ~is_tried);
        is_tried(numbers) = true;
        if ~isempty(numbers)
            [trial, chosen] = try_settings(trial, settings(numbers), judge, policy);
            best = [numbers(chosen), best];
        end
    end
end

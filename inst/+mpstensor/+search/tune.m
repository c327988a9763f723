function [trials, finalists] = tune(recipes, subset, judge_of, options, policy)
    % A trial of each lifted recipe with a classifier's usual settings, and the best few tuned.
    % `finalists` are the numbers of those, which keep their fronts.
    %
    % On a large subset all that is done on the first folds, and only finalists get the others.
    trials = [];
    finalists = [];
    if isempty(recipes.lifted)
        return
    end
    [first, rest] = divide_folds(subset, policy);
    first_judge = judge_of(first);
    whole_judge = judge_of(subset);
    if recipes.lifted(1).is_logarithmic
        [subset.truth, first.truth, rest.truth] = deal(log(subset.truth));
    elseif recipes.lifted(1).is_mirrored
        subset = mpstensor.data.with_mirrored_copies(subset);
        [first, rest] = divide_folds(subset, policy);
    end

    [trials, finalists] = screen(recipes.lifted, recipes.settings, first, first_judge, options, ...
                                 policy);
    for t = finalists(1:min(policy.tuned_count, end))
        trials(t) = tune_one(trials(t), recipes.settings, first, first_judge, policy);
    end
    for t = 1:numel(trials)
        trials(t).score = first_judge.score(trials(t).evidence);
    end
    if any(rest.split.is_held)
        for t = finalists
            trials(t) = add_folds(trials(t), first, rest, whole_judge);
        end
    end
end

% Two subsets, which share out the folds that this one holds out.
function [first, rest] = divide_folds(subset, policy)
    split = subset.split;
    held_so_far = cumsum(accumarray(split.fold, split.is_held));
    units_so_far = split.unit_count * held_so_far / held_so_far(end);
    last = find(held_so_far >= policy.screened_count & units_so_far >= policy.screened_units, 1);
    if isempty(last) || held_so_far(last) > policy.most_screened * held_so_far(end)
        last = numel(held_so_far);
    end
    [first, rest] = deal(subset);
    first.split.is_held = split.is_held & split.fold <= last;
    rest.split.is_held = split.is_held & split.fold > last;
    first.split.numbers = split.numbers(:, split.numbers <= last);
    rest.split.numbers = split.numbers(:, split.numbers > last);
end

%% The first trials

% The leading variants of the lifts go first, and the others follow only where those gave hope.
function [trials, finalists] = screen(recipes, settings, subset, judge, options, policy)
    trials = [];
    finalists = [];
    loss_of = @(trials) arrayfun(@(trial) sum(trial.losses) - trial.recipe.head_start, trials);
    recipes = [recipes([recipes.leads]), recipes(~[recipes.leads])];
    meter = mpstensor.progress('tensor_fit, lift', numel(recipes), options.Verbose);
    for r = 1:numel(recipes)
        recipe = recipes(r);
        meter = mpstensor.progress(meter, r);
        if ~recipe.leads && is_hopeless(recipe.family, trials, trials(finalists(1)), judge, policy)
            continue
        elseif r > 1 && can_share(opened, recipe, numel(subset.index))
            opened.recipe = recipe;
        else
            opened = open_trial(recipe, subset);
        end
        starts = starts_for(opened, settings, numel(subset.index));
        trial = try_settings(opened, settings(starts), subset, judge, policy);

        % The usual choice may break a tie, but only if it beats guessing.
        if trial.recipe.head_start > 0 && judge.count > 0 && ...
           ~mpstensor.algebra.is_clear_gain(judge.blind_losses - trial.losses, policy.usual_skill)
            trial.recipe.head_start = 0;
        end

        % Only the best so far keep their features.
        trials = [trials, trial];
        finalists(end + 1) = numel(trials);
        [~, order] = sort(loss_of(trials(finalists)));
        finalists = finalists(order);
        if numel(finalists) > policy.finalist_count
            [trials(finalists(end)).front, trials(finalists(end)).parts] = deal([]);
            finalists(end) = [];
        end
    end

    is_far_behind = @(trial) is_behind(trial, trials(finalists(1)), judge, policy.out_of_the_final);
    finalists = finalists(~arrayfun(is_far_behind, trials(finalists)));
end

function yes = is_hopeless(family, trials, best, judge, policy)
    kin = trials(arrayfun(@(trial) strcmp(trial.recipe.family, family), trials));
    yes = ~isempty(kin) && ...
          all(arrayfun(@(trial) is_behind(trial, best, judge, policy.hopeless), kin));
end

% Whether it is behind by gap.errors standard errors, and by gap.share of what is at stake: of what
% the best has gained on guessing, or of what it still loses, whichever is less.
function yes = is_behind(trial, best, judge, gap)
    at_stake = min(sum(judge.blind_losses - best.losses), judge.remaining(best.losses));
    gap.nats = max(gap.share * at_stake, gap.nats) + trial.recipe.head_start;
    yes = judge.count > 0 && mpstensor.algebra.is_clear_gain(trial.losses - best.losses, gap);
end

%% A recipe's features in each fold

% A linear recipe needs no front of its own, if the one before it has its lift and has cut nothing.
function yes = can_share(trial, recipe, count)
    lift_of = @(recipe) {recipe.lift, recipe.lift_options, recipe.next_lift};
    front = trial.front;
    yes = recipe.is_linear && isempty(front.pipeline.model) && ...
          (~front.span.is_narrower || count <= size(front.F, 2)) && ...
          isequal(lift_of(trial.recipe), lift_of(recipe));
end

function trial = open_trial(recipe, subset)
    front = mpstensor.pipeline.train_front(recipe, subset);
    trial = mpstensor.search.trial(recipe, mpstensor.pipeline.describe_lift(front.pipeline.lift));
    trial.front = front;
    trial.parts = mpstensor.search.all_folds(subset, recipe, front);
end

function trial = add_folds(trial, first, rest, judge)
    parts = mpstensor.search.all_folds(rest, trial.recipe, trial.front);
    is_first = first.split.is_held(first.split.is_held | rest.split.is_held);
    evidence = zeros(numel(is_first), size(trial.evidence, 2));
    evidence(is_first, :) = trial.evidence;
    evidence(~is_first, :) = evidence_of(trial.recipe, parts, trial.recipe.settings, rest);
    trial.parts = [trial.parts, parts];
    trial.evidence = evidence;
    trial.losses = judge.losses(evidence);
    trial.score = judge.score(evidence);
end

function evidences = evidence_of(recipe, parts, settings, subset)
    evidences = mpstensor.search.held_out(subset, parts, settings, 'evidence');
    if recipe.is_logarithmic
        evidences = exp(min(evidences, 700));
    end
end

%% The classifier's settings

% The numbers of the settings with which a trial begins, and of all that suit it. For each start
% that a predictor suggests, it takes those that agree with most of it.
function [starts, suitable] = starts_for(trial, settings, sample_count)
    starts = [];
    suitable = [];
    for name = unique({settings.classifier}, 'stable')
        predictor = mpstensor.internal.plugin('predictors', name{1});
        if predictor.is_linear == trial.recipe.is_linear
            own = find(strcmp({settings.classifier}, name{1}));
            suitable = [suitable, own];
            for start = predictor.starts(sample_count, isempty(trial.front.pipeline.model))
                [~, best] = min(differences(settings(own), start));
                starts = [starts, own(best)];
            end
        end
    end
    starts = unique(starts, 'stable');
end

% For each of the settings, how many of the wanted values it lacks. NaN counts as a value.
function counts = differences(settings, wanted)
    counts = zeros(1, numel(settings));
    for field = fieldnames(wanted)'
        value = wanted.(field{1});
        if ischar(value)
            counts = counts + ~strcmp({settings.(field{1})}, value);
        else
            values = [settings.(field{1})];
            counts = counts + ~(values == value | (isnan(values) & isnan(value)));
        end
    end
end

% Settings take the place of those before only if the folds show clearly that they are better.
function trial = try_settings(trial, settings, subset, judge, policy)
    evidences = evidence_of(trial.recipe, trial.parts, settings, subset);
    for s = 1:numel(settings)
        losses = judge.losses(evidences(:, :, s));
        if isempty(trial.recipe.settings) || ...
           mpstensor.algebra.is_clear_gain(trial.losses - losses, policy.clear_gain)
            trial.recipe.settings = settings(s);
            trial.evidence = evidences(:, :, s);
            trial.losses = losses;
        end
    end
end

% One setting at a time, each with the others at their best so far.
function trial = tune_one(trial, settings, subset, judge, policy)
    [starts, suitable] = starts_for(trial, settings, numel(subset.index));
    untried = suitable(~ismember(suitable, starts));
    for name = fieldnames(rmfield(settings, 'classifier'))'
        is_next = differences(settings(untried), rmfield(trial.recipe.settings, name{1})) == 0;
        if any(is_next)
            trial = try_settings(trial, settings(untried(is_next)), subset, judge, policy);
            untried = untried(~is_next);
        end
    end
end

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
    grids = settings_grids(recipes.settings, numel(subset.index));

    [trials, finalists] = screen(recipes.lifted, grids, first, first_judge, options, policy);
    for t = finalists(1:min(policy.tuned_count, end))
        trials(t) = tune_one(trials(t), grid_for(trials(t), grids), first, first_judge, policy);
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
function [trials, finalists] = screen(recipes, grids, subset, judge, options, policy)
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
        grid = grid_for(opened, grids);
        trial = try_settings(opened, grid, grid.starts, subset, judge, policy);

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

% The classifiers' settings, laid out for tuning. A recipe uses grids(is_linear + 1,
% is_list + 1), where `is_list` says that no decomposition follows its lift. Each grid has
%   settings   All of them.
%   numbers    Those that suit such a recipe.
%   starts     Those of them with which its trial begins.
%   codes      A row for each of the settings, in which equal values are equal numbers.
function grids = settings_grids(settings, sample_count)
    values = struct2cell(settings)';
    codes = zeros(size(values));
    for column = 1:size(values, 2)
        if iscellstr(values(:, column))
            [~, ~, codes(:, column)] = unique(values(:, column));
        else
            codes(:, column) = [values{:, column}];
        end
    end
    codes(isnan(codes)) = -1;

    grids = repmat(struct('numbers', [], 'starts', []), 2, 2);
    for name = unique({settings.classifier}, 'stable')
        predictor = mpstensor.internal.plugin('predictors', name{1});
        own = find(strcmp({settings.classifier}, name{1}));
        row = predictor.is_linear + 1;
        for column = 1:2
            starts = predictor.starts(sample_count, column == 2);
            grids(row, column).numbers = [grids(row, column).numbers, own];
            grids(row, column).starts = [grids(row, column).starts, ...
                                         own(nearest_to(starts, settings(own)))];
        end
    end
    [grids.settings] = deal(settings);
    [grids.codes] = deal(codes);
end

% For each start that a predictor suggests, the settings that agree with most of it.
function numbers = nearest_to(starts, settings)
    numbers = [];
    for start = starts
        agreement = zeros(1, numel(settings));
        for field = fieldnames(start)'
            if ischar(start.(field{1}))
                agreement = agreement + strcmp({settings.(field{1})}, start.(field{1}));
            else
                agreement = agreement + ([settings.(field{1})] == start.(field{1}));
            end
        end
        [~, best] = max(agreement);
        numbers = [numbers, best(~any(numbers == best))];
    end
end

function grid = grid_for(trial, grids)
    grid = grids(trial.recipe.is_linear + 1, isempty(trial.front.pipeline.model) + 1);
end

% Settings take the place of those before only if the folds show clearly that they are better.
function trial = try_settings(trial, grid, numbers, subset, judge, policy)
    evidences = evidence_of(trial.recipe, trial.parts, grid.settings(numbers), subset);
    for s = 1:numel(numbers)
        losses = judge.losses(evidences(:, :, s));
        if isempty(trial.recipe.settings) || ...
           mpstensor.algebra.is_clear_gain(trial.losses - losses, policy.clear_gain)
            trial.recipe.settings = grid.settings(numbers(s));
            trial.place_in_grid = numbers(s);
            trial.evidence = evidences(:, :, s);
            trial.losses = losses;
        end
    end
end

% One setting at a time, each with the others at their best so far.
function trial = tune_one(trial, grid, subset, judge, policy)
    untried = grid.numbers(~any(grid.numbers == grid.starts', 1));
    for column = 2:size(grid.codes, 2)
        others = (1:size(grid.codes, 2)) ~= column;
        is_next = all(grid.codes(untried, others) == grid.codes(trial.place_in_grid, others), 2);
        if any(is_next)
            trial = try_settings(trial, grid, untried(is_next), subset, judge, policy);
            untried = untried(~is_next);
        end
    end
end

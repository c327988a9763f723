function fit = fit(dataset, options, is_final)
    % The whole of tensor_fit, for a checked dataset: compare recipes on a subset, weigh the best,
    % and train those on everything. doc/glossary.md has a table of the fields. Unless it
    % `is_final`, it serves one fold of tensor_crossval, which needs only its predictions.
    task = dataset.task;
    policy = mpstensor.search.policy(numel(dataset.index), options);
    fit = struct('method', 'fit', 'format', 4, 'settings', [], 'model', [], 'whitening', [], ...
                 'classifier', [], 'table', [], 'task', task.name, 'classes', [], 'weight', 0, ...
                 'members', {cell(1, 0)}, 'ranking', [], 'class_factors', [], ...
                 'is_calibrated', true, 'validation', [], 'input', [], ...
                 'held_out', [], 'prints', dataset.prints, 'findings', []);
    fit.findings = struct('cause', {}, 'text', {});
    fit.notes = dataset.origin.notes;
    fit = mpstensor.data.store_classes(fit, dataset.classes);

    % The samples on which recipes are compared, and their judge.
    if strcmp(options.Missing, 'fill')
        dataset = mpstensor.pipeline.fill_dataset(dataset, options.Seed, true);
    end
    subset = draw_subset(dataset, options, policy);
    judge_of = @(subset) task.judge(dataset, subset, options.Prior, policy);
    judge = judge_of(subset);
    recipes = mpstensor.search.list_recipes(dataset, subset, options, policy);

    % The trials. Lifted recipes are tuned one by one, and plain ones race.
    [trials, finalists] = mpstensor.search.lifted_trials(recipes, subset, judge_of, options, ...
                                                         policy);
    if task.has_plain_pipeline
        [plain, table] = mpstensor.search.race(recipes.plain, subset, judge, options, policy);
        trained = train_plain(plain, dataset, subset, policy);
        fit = mpstensor.pipeline.write_plain(fit, trained, table);
        if options.scope.plain_competes && (judge.count > 0 || isempty(trials))
            trials = [trials, plain];
            finalists(end + 1) = numel(trials);
        end
    end

    % Their weights.
    if options.scope.is_plain_only
        [trials, fit.class_factors, fit.validation] = weigh_alone(trials, dataset, judge, ...
                                                                  options.Prior, policy);
        fit.is_calibrated = trials.weight ~= 1;
    else
        [trials(finalists), fit.class_factors, fit.validation] = ...
            mpstensor.search.weigh(trials(finalists), judge, policy);
    end

    % The final pipelines, and a record of how they were found.
    [~, order] = sort([trials(finalists).share], 'descend');
    chosen = trials(finalists(order(1:nnz([trials(finalists).weight]))));
    fit = add_pipelines(fit, chosen, dataset, subset, policy, options.Verbose);
    warn_of_unused_options(chosen, options);
    fit.ranking = rank_trials(trials);
    fit.validation.sample_count = numel(dataset.index);
    fit.validation.held_count = judge.count;
    fit.validation.copy_count = subset.split.copy_count;
    fit.validation.group_count = max([dataset.group(:); 0]);
    fit.validation.plain_because = options.scope.plain_because;
    fit.input = dataset.input;
    fit.input.peaks = mpstensor.data.peaks(subset.X, dataset.sample_size);
    fit.input.is_complex = options.is_complex;
    fit.input.uses_raw_weights = false;
    fit.input.rate = options.Rate;
    if is_final
        fit = look_back(fit, chosen, dataset, subset, policy);
    end

    % The last field is what stays on the screen after a forgotten semicolon.
    fit.hint = 'tensor_summary(fit) explains this; struct_levels_to_print(0) prints less';
end

% What the held-out samples say of new ones, and whether the user should believe the fit.
function fit = look_back(fit, trials, dataset, subset, policy)
    evidence = sum(cat(3, trials.evidence) .* cat(3, trials.weight), 3);
    [~, plain_first] = sort(arrayfun(@(trial) ~trial.recipe.is_plain, trials));
    fit.held_out = mpstensor.search.record_held_out(fit, trials(plain_first), evidence, subset, ...
                                                    policy);

    is_held = subset.split.is_held;
    facts = mpstensor.findings.of_training(dataset, subset);
    facts.held = struct('task', dataset.task, 'outputs', dataset.task.outputs_of(evidence), ...
                        'truth', subset.truth(is_held, :), 'group', subset.group(is_held, :), ...
                        'was_chosen', true);
    fit.findings = mpstensor.findings.look_for(facts);
end

% A stratified part of the dataset, in memory, with a fold for each sample.
function subset = draw_subset(dataset, options, policy)
    most = policy.subset_size;
    if ~isempty(dataset.input.windows)
        most = most * policy.spare_windows;
    end
    if ~dataset.is_in_memory
        fitting = floor(policy.subset_bytes / (8 * prod(dataset.sample_size)));
        most = min(most, max(fitting, policy.least_subset_size));
    end
    index = dataset.index;
    quota = max(ceil(accumarray(index, 1) * most / numel(index)), policy.least_of_a_class);
    rows = find(mpstensor.data.place_in_class(index, [options.Seed, 1]) <= quota(index));

    subset = mpstensor.data.subset(dataset, rows);
    subset.split = mpstensor.search.assign_folds(subset, options.Folds, options.Seed);
    if ~isempty(dataset.input.windows)
        subset = mpstensor.search.keep_apart(subset, options.Seed);
    end
end

% A brief race leaves a front. After a full one, all the samples choose which part of the core to
% keep.
function pipeline = train_plain(trial, dataset, subset, policy)
    front = trial.front;
    if isempty(front)
        if dataset.is_in_memory && numel(dataset.index) <= policy.most_in_memory
            subset = dataset;
        end
        front = mpstensor.pipeline.train_front(trial.recipe, subset);
    end
    pipeline = mpstensor.pipeline.train(trial.recipe, front, subset, dataset);
end

function pipeline = train_lifted(trial, dataset, subset, policy)
    recipe = trial.recipe;
    if isfield(recipe.settings, 'landmarks') && isnan(recipe.settings.landmarks)
        recipe.settings.landmarks = policy.landmarks;
    end
    if recipe.is_mirrored
        subset = mpstensor.data.with_mirrored_copies(subset);
        dataset = mpstensor.data.with_mirrored_copies(dataset);
    end
    pipeline = mpstensor.pipeline.train(recipe, trial.front, subset, dataset);
end

% The trials that have a weight, trained on everything, the weightiest first.
function fit = add_pipelines(fit, trials, dataset, subset, policy, is_verbose)
    meter = mpstensor.progress('tensor_fit, pipeline', numel(trials), is_verbose);
    for t = 1:numel(trials)
        if trials(t).recipe.is_plain
            fit.weight = trials(t).weight;
        else
            fit.members{end + 1} = train_lifted(trials(t), dataset, subset, policy);
            fit.members{end}.weight = trials(t).weight;
        end
        meter = mpstensor.progress(meter, t);
    end
end

% 'Ranks', 'Left' and 'Right' may reach only some of the recipes, and others may have won.
function warn_of_unused_options(trials, options)
    for name = {'Ranks', 'Left', 'Right'}
        is_shaped = arrayfun(@(trial) is_shaped_by(trial, name{1}), trials);
        if ~isempty(options.(name{1})) && ~all(is_shaped)
            warning('mpstensor:optionUnused', ...
                    ['''%s'' does not apply to the pipelines that have %.0f %% of the weight; ' ...
                     'to rule those out, give one ''Method'' and one ''Lift'''], name{1}, ...
                    100 * sum([trials(~is_shaped).share]));
        end
    end
end

function yes = is_shaped_by(trial, option)
    method = mpstensor.internal.plugin('methods', trial.recipe.method);
    has_model = trial.recipe.is_plain || ~isempty(trial.front.pipeline.model);
    yes = has_model && ~isempty(trial.recipe.(lower(option))) && any(strcmp(option, method.heeds));
end

% A call that fixes the plain pipeline gets that classifier's own scores, unless they are its claim
% of probabilities and the folds show it to be far too sure.
function [trial, factors, validation] = weigh_alone(trial, dataset, judge, prior, policy)
    predictor = mpstensor.internal.plugin('predictors', trial.recipe.settings.classifier);
    factors = mpstensor.data.prior_factors([], [], prior, accumarray(dataset.index, 1)');
    trial.weight = 1;
    trial.share = 1;
    if predictor.gives_probabilities && judge.count > 0
        [sharpness, losses] = mpstensor.algebra.calibrate(trial.evidence, judge.truth);
        claims = mpstensor.algebra.softmax(trial.evidence);
        own = mpstensor.algebra.own_and_rival(claims, judge.truth);
        if sharpness < 1 && -sum(log(max(own, realmin))) > sum(losses) + policy.too_sure_nats
            trial.weight = sharpness;
        end
    end
    validation = judge.report(trial.weight * trial.evidence, factors);

    % A classifier that was given the prior has it in its evidence, where the weight dulls it.
    if predictor.takes_prior
        factors(factors == 0) = 1;
        factors = factors.^(1 - trial.weight);
    end
end

function ranking = rank_trials(trials)
    ranking = [];
    for trial = trials
        row = struct('lift', trial.recipe.lift, 'description', trial.description, ...
                     'method', trial.recipe.method, ...
                     'classifier', trial.recipe.settings.classifier, 'score', trial.score, ...
                     'loss', sum(trial.losses) / numel(trial.losses), 'share', trial.share);
        if trial.recipe.is_linear
            row.method = 'none';
        end
        if trial.recipe.is_mirrored
            row.description = [row.description ', with mirrored copies'];
        elseif trial.recipe.is_logarithmic
            row.description = [row.description ', for logarithms'];
        end
        ranking = [ranking, row];
    end
    [~, order] = sortrows([-[ranking.share]; [ranking.loss]]');
    ranking = ranking(order);
end

function recipes = list_recipes(dataset, subset, options, policy)
    % All that the options leave to be tried:
    %   plain     Each way to get features with no lift, with each setting of each plain classifier.
    %   lifted    Each variant of each lift that suits the samples, with each method.
    %   settings  The classifiers among which each lifted recipe is tuned.
    scope = options.scope;
    method_list = chosen_methods(dataset, options);
    check_shaping(method_list, options);
    recipes = struct('plain', [], 'lifted', [], 'settings', []);
    if ~isempty(scope.predictors)
        recipes.lifted = lifted_recipes(method_list, subset, options, policy);
        recipes.settings = list_settings(scope.predictors, numel(subset.index), options, false);
    end
    if dataset.task.has_plain_pipeline
        settings = list_settings(scope.plain_predictors, numel(dataset.index), options, ...
                                 policy.is_brief);
        recipes.plain = plain_recipes(method_list, settings, max(dataset.index), ...
                                      options_for(false, options), policy);
    end
end

function chosen = chosen_methods(dataset, options)
    plugins = mpstensor.internal.plugins('methods');
    if isempty(options.Method)
        chosen = plugins([plugins.is_default]);
    elseif any(strcmp(options.Method, 'all'))
        suits = @(method) method.suits(dataset.sample_size, max(dataset.index));
        chosen = plugins(arrayfun(suits, plugins));
    else
        [~, places] = ismember(options.Method, {plugins.name});
        chosen = plugins(places);
    end
end

% 'Ranks', 'Left' and 'Right' shape a decomposition, and must not be passed over in silence.
function yes = is_shaped(options)
    yes = ~isempty([options.Ranks, options.Left, options.Right]);
end

function check_shaping(method_list, options)
    mpstensor.internal.check_heeded(method_list, options, {'Ranks', 'Left', 'Right'});
    scope = options.scope;
    decomposes = scope.plain_competes || ...
                 (~all([scope.predictors.is_linear]) && any([scope.lifts.gives_a_tensor]));
    names_modes = ~isempty([options.Left, options.Right]) || numel(options.Ranks) > 1;
    if is_shaped(options) && ~decomposes
        error('mpstensor:optionConflict', ...
              'this lift or classifier has no decomposition, for ranks or a chain to go to');
    elseif options.is_complex && names_modes
        error('mpstensor:optionConflict', ...
              ['a fit reads the two parts of complex samples as one more mode, so it takes no ' ...
               '''Left'' or ''Right'', and one number for ''Ranks''; mps_train takes them all']);
    end
end

% A lift changes the modes, so those options are for the lifted samples only if no others compete.
function options = options_for(is_lifted, options)
    are_for_lifted = ~any([options.scope.lifts.is_identity]);
    if is_lifted ~= are_for_lifted
        [options.Ranks, options.Left, options.Right] = deal([]);
    end
end

function recipe = first_recipe(limits, options)
    recipe = mpstensor.pipeline.recipe(limits, options.Seed);
    recipe.ranks = options.Ranks;
    recipe.left = options.Left;
    recipe.right = options.Right;
end

% The epsilons, centrings and counts of features that a method tries, or that the options fix.
function values = values_for(method, class_count, options, is_brief)
    is_fixed = @(option) ~isempty(options.(option)) && any(strcmp(option, method.heeds));
    values = struct('epsilons', method.epsilons, 'centers', method.centers, ...
                    'counts', method.feature_counts(class_count), 'core_size', []);
    if is_brief
        values.epsilons = max(values.epsilons);
        values.centers = values.centers(1);
        values.counts = values.counts(unique([min(2, end), max(end - 1, 1)]));
    end

    if is_fixed('Epsilon')
        values.epsilons = options.Epsilon;
    elseif is_fixed('Ranks')
        values.epsilons = NaN;
    end
    if is_fixed('Center')
        values.centers = logical(options.Center);
    end
    if is_fixed('CoreSize')
        values.core_size = options.CoreSize;
        values.counts = Inf;
    elseif ~isempty(options.Features)
        values.counts = options.Features;
    elseif is_fixed('Ranks') && any(strcmp('CoreSize', method.heeds))
        values.counts = Inf; % the whole core that was asked for
    end
end

%% Plain recipes

function recipes = plain_recipes(method_list, settings, class_count, options, policy)
    recipe = first_recipe(policy.plain, options);
    recipe.is_plain = true;
    recipe.core_size = options.CoreSize;
    recipe.most_features = max([recipe.most_features, options.Features]);
    if ~isempty([options.Epsilon, options.Ranks])
        recipe.most_features = Inf;
        recipe.solver = 'auto';
    end

    recipes = [];
    for method = method_list
        values = values_for(method, class_count, options, policy.is_brief);
        recipe.method = method.name;
        own = combinations(recipe, {'epsilon', 'center', 'features', 'settings'}, ...
                           {values.epsilons, values.centers, values.counts, settings});

        % The cores of the largest epsilon nest the smaller sizes, so the others are tried whole.
        is_nested = [own.epsilon] < max(values.epsilons) & [own.features] < max(values.counts);
        recipes = [recipes, own(~is_nested)'];
    end
end

%% Lifted recipes

function recipes = lifted_recipes(method_list, subset, options, policy)
    facts = facts_of(subset.X, subset.sample_size, options.Rate, options, subset);
    facts.is_complex = options.is_complex;
    class_count = max(subset.index);

    % Of 'all' methods, a lift gets those that take tensors of a higher order.
    follows_a_lift = ~any(strcmp(options.Method, 'all')) | ...
                     arrayfun(@(method) method.suits([2, 2, 2], class_count), method_list);

    scope = options.scope;
    are_linear = [scope.predictors.is_linear];
    recipes = [];
    for kind = scope.lifts
        variants = cell(0, 2);
        if isempty(kind.objection(subset.sample_size))
            variants = kind.variants(facts);
        end
        if isempty(variants) && (any(strcmp(kind.name, options.Lift)) || isscalar(scope.lifts))
            variants = {{}, 0}; % training will say if it cannot apply
        elseif isempty(variants)
            continue
        end

        own_options = options_for(~kind.is_identity, options);
        unlifted = arrayfun(@(method) {widest_recipe(method, class_count, own_options, policy)}, ...
                            method_list);
        line = unlifted{1};
        [line.is_linear, line.directions, ...
         line.most_directions] = deal(true, policy.linear_directions, policy.linear_directions);
        tries_line = any(are_linear) && kind.suits_a_line(facts) && ~is_shaped(own_options);

        for variant = variants'
            pairs = [variant{1}, {'Rate', options.Rate}];
            for next = [{{}}, next_lifts(kind, pairs, subset, options)]
                own = [unlifted{(follows_a_lift | kind.is_identity) & ~all(are_linear)}];
                if all(are_linear) || (tries_line && isempty(next{1}))
                    own = [own, line];
                end
                family = family_of(kind, next{1}, variant{2});
                leads = isempty(recipes) || ~any(strcmp({recipes.family}, family));
                for recipe = own
                    [recipe.family, recipe.leads] = deal(family, leads);
                    [recipe.lift, recipe.lift_options, recipe.next_lift] = deal(kind.name, ...
                                                                                pairs, next{1});
                    recipe.head_start = variant{2};
                    recipes = [recipes, recipe];
                end
            end
        end
    end
end

% A lift's usual choices look at other things than the rest of its variants, and so does each lift
% that follows it.
function family = family_of(kind, next, head_start)
    family = kind.name;
    if ~isempty(next)
        family = [family ', then ' next{1}];
    end
    if head_start > 0
        family = [family ', usual'];
    end
end

% What a lift is told of the samples, to choose its variants by. The effort is 1, 2 or 3.
function facts = facts_of(X, sample_size, rate, options, subset)
    facts = struct('X', {X}, 'sample_size', sample_size, 'rate', rate, 'is_complex', ...
                   false, 'is_spectrogram', false, 'class_count', max(subset.index), ...
                   'is_regression', ~subset.task.has_classes, 'effort', ...
                   find(strcmp(options.Effort, {'quick', 'normal', 'thorough'})));
    facts.count = numel(subset.index);
    facts.network = options.network;
    facts.step_count = sample_size(mpstensor.data.time_mode(sample_size));
    facts.channel_count = prod(sample_size) / facts.step_count;
    facts.is_series = facts.channel_count <= 256 && facts.step_count >= 1.5 * ...
                      facts.channel_count && ~mpstensor.data.is_sound(facts);
end

% The name and options of each variant of a lift's followers that suits its result.
function nexts = next_lifts(kind, pairs, subset, options)
    nexts = cell(1, 0);
    if isempty(kind.followers)
        return
    end
    some = mpstensor.data.take(subset.X, subset.sample_size, ...
                               1:ceil(numel(subset.index) / 10):numel(subset.index));
    lift = mpstensor.pipeline.train_lift(some, subset.sample_size, kind.name, pairs);
    facts = facts_of(mpstensor.pipeline.apply_lift(lift, some), ...
                     mpstensor.pipeline.lifted_size(lift), [], options, subset);
    [facts.is_series, facts.is_spectrogram] = deal(kind.gives_a_series, kind.gives_a_spectrogram);
    for name = kind.followers
        follower = mpstensor.internal.plugin('lifts', name{1});
        if isempty(follower.objection(facts.sample_size))
            variants = follower.variants(facts);
            nexts = [nexts, cellfun(@(own) {{name{1}, own}}, variants(:, 1)')];
        end
    end
end

function recipe = widest_recipe(method, class_count, options, policy)
    values = values_for(method, class_count, options, false);
    recipe = first_recipe(policy.lifted, options);
    recipe.method = method.name;
    recipe.epsilon = max(values.epsilons);
    recipe.center = values.centers(1);
    recipe.core_size = values.core_size;

    if ~isempty(values.core_size)
        recipe.features = prod(values.core_size);
    elseif method.is_supervised || ~isempty([options.Features, options.Ranks])
        recipe.features = max(values.counts);
    else
        recipe.features = policy.lifted_features;
    end
    recipe.most_features = max(recipe.most_features, recipe.features);
end

%% Classifiers

% A struct column with the name and settings of each classifier to try. Every plain predictor's
% settings are there too: NaN where a classifier lacks them, or '' if they are words.
function settings = list_settings(predictors, sample_count, options, is_brief)
    everyone = mpstensor.internal.plugins('predictors');
    with_columns = [everyone([everyone.is_plain]), predictors];
    blank.classifier = '';
    for row = cat(1, with_columns.settings)'
        blank.(lower(row{1})) = NaN;
        if iscell(row{3})
            blank.(lower(row{1})) = '';
        end
    end

    settings = repmat(blank, 0, 1);
    for predictor = predictors
        settings = [settings; grid_of(predictor, blank, sample_count, options, is_brief)];
    end
end

function settings = grid_of(predictor, blank, sample_count, options, is_brief)
    names = predictor.settings(:, 1)';
    values = predictor.settings(:, 3)';
    is_fixed = cellfun(@(name) ~isempty(options.(name)), names);
    for i = 1:numel(names)
        if is_fixed(i)
            values{i} = options.(names{i});
        elseif is_brief && isfield(predictor.brief, names{i})
            values{i} = predictor.brief.(names{i});
        end
    end
    blank.classifier = predictor.name;
    settings = combinations(blank, lower(names), values);

    % Of the usual values, those that cannot be trained are left out. A fixed one is an error.
    objections = arrayfun(@(each) {predictor.objection(each, sample_count)}, settings);
    is_possible = cellfun('isempty', objections);
    for row = find(~is_possible)'
        for name = lower(names(is_fixed))
            agrees = @(other) isequal(other.(name{1}), settings(row).(name{1}));
            if ~any(arrayfun(agrees, settings(is_possible)))
                error('mpstensor:option', '%s', objections{row});
            end
        end
    end
    settings = settings(is_possible);
end

% A column of copies of a struct: one for each way to give some fields a value from their lists.
% The last varies fastest.
function copies = combinations(copies, names, lists)
    for i = 1:numel(names)
        values = lists{i};
        if ~iscell(values)
            values = num2cell(values);
        end
        places = 0:numel(values) * numel(copies) - 1;
        copies = copies(floor(places / numel(values)) + 1, 1);
        [copies.(names{i})] = values{mod(places, numel(values)) + 1};
    end
end

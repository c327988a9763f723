function options = read_options(pairs)
    % The options of tensor_fit and tensor_crossval. Settings that are left to the search are [].
    method_list = mpstensor.internal.plugins('methods');
    predictors = mpstensor.internal.plugins('predictors');
    lifts = mpstensor.internal.plugins('lifts');

    % Each setting of a predictor is an option.
    settings = cat(1, predictors.settings);
    [~, first] = unique(settings(:, 1), 'stable');
    settings = [settings(first, 1), cell(numel(first), 1), settings(first, 2)];

    table = [{'Lift', [], {[{lifts.name}, {'auto'}]}
              'Network', [], 'text'
              'Rate', [], 'positive'
              'Method', [], {[{method_list.name}, {'all'}]}
              'Epsilon', [], 'thresholds'
              'Center', [], 'flag'
              'Features', [], 'sizes'
              'CoreSize', [], 'sizes'
              'Ranks', [], 'sizes'
              'Left', [], 'modes'
              'Right', [], 'modes'
              'Classifier', [], {{predictors.name}}}
             settings
             {'Task', [], {'classification', 'regression'}
              'Prior', 'empirical', 'any'
              'Missing', 'error', {'error', 'fill'}
              'Groups', [], 'any'
              'Effort', 'normal', {'quick', 'normal', 'thorough'}
              'Folds', 5, 'amount'
              'Seed', 0, 'count'
              'Distributed', false, 'flag'}
             mpstensor.files.option_rows('SampleDim', 'Size', 'Gray', 'Grey', 'Labels', ...
                                         'LabelVariable', 'GroupVariable', 'BadFiles', 'Verbose')];
    options = mpstensor.parse_options(pairs, table);

    if options.Folds ~= Inf
        mpstensor.check_value('''Folds'', if not Inf,', options.Folds, 'size');
    end
    if options.Folds < 2
        error('mpstensor:option', 'cross-validation needs at least 2 ''Folds'' and 2 ''Groups''');
    elseif ~isempty(options.Features) && ~isempty(options.CoreSize)
        error('mpstensor:optionConflict', '''Features'' and ''CoreSize'' conflict; give only one');
    elseif ~isempty(options.Epsilon) && ~isempty(options.Ranks)
        error('mpstensor:optionConflict', '''Epsilon'' and ''Ranks'' conflict; give only one');
    elseif strcmp(options.Task, 'regression') && ~strcmpi(options.Prior, 'empirical')
        error('mpstensor:optionConflict', '''Prior'' is for classes, and ''Task'' is regression');
    end
    options = with_network_lift(options);
    options.scope = find_scope(options, predictors, lifts);
    if ~isempty(options.Lift) && any(strcmp(options.Lift, 'auto'))
        options.Lift = [];
    end
end

% A network is never passed over in silence: it asks for lifts, whatever else is fixed.
function options = with_network_lift(options)
    options.network = []; % see mpstensor.search.run_network
    if isempty(options.Network)
        return
    elseif isempty(options.Lift)
        options.Lift = {'auto'};
    elseif ~any(ismember(options.Lift, {'auto', 'network'}))
        error('mpstensor:optionConflict', ...
              '''Network'' is for the lift ''network'', which ''Lift'' leaves out');
    end
end

% What is searched:
%   task              Classification or regression, as its plug-in.
%   lifts, predictors Those of the lifted recipes. With no predictors, `is_plain_only` is true.
%   plain_predictors  Those of the plain recipes.
%   plain_competes    Whether the plain pipeline may have a weight.
%   plain_because     The options that ruled out every lift, though none was named.
function scope = find_scope(options, predictors, lifts)
    is_regression = strcmp(options.Task, 'regression');
    tasks = mpstensor.internal.plugins('tasks');
    scope.task = tasks(strcmp({tasks.name}, 'regression') == is_regression);
    allowed = allowed_predictors(options, predictors, is_regression);
    plain_ones = predictors([predictors.is_plain]);
    plain_settings = cat(1, plain_ones.settings);

    % To fix a setting of the plain pipeline is to ask for that pipeline, unless a lift is named.
    fixing = union(plain_settings(:, 1), {'Method'; 'Epsilon'; 'Center'; 'Features'; 'CoreSize'
                                          'Ranks'; 'Left'; 'Right'});
    if all([allowed.is_plain])
        fixing{end + 1} = 'Classifier';
    end
    fixing = fixing(cellfun(@(name) ~isempty(options.(name)), fixing));
    scope.plain_because = cell(1, 0);
    if isempty(options.Lift) && ~isempty(fixing)
        scope.lifts = lifts([lifts.is_identity]);
        scope.plain_because = fixing(:)';
    elseif isempty(options.Lift) || any(strcmp(options.Lift, 'auto'))
        scope.lifts = lifts;
    else
        scope.lifts = lifts(ismember({lifts.name}, options.Lift));
    end
    scope.plain_competes = any([allowed.is_plain]) && any([scope.lifts.is_identity]);

    % A plain predictor follows a lift only where it was named, or where no other is allowed.
    has_no_lift = scope.plain_competes && all([scope.lifts.is_identity]);
    if ~isempty(scope.plain_because) && isempty(options.Classifier) && scope.plain_competes
        scope.predictors = allowed([]);
    elseif has_no_lift || (isempty(options.Classifier) && ~all([allowed.is_plain]))
        scope.predictors = allowed(~[allowed.is_plain]);
    else
        scope.predictors = allowed;
    end

    % The plain pipeline is made even where it has no weight, since scripts may look for it.
    scope.plain_predictors = allowed([allowed.is_plain]);
    if isempty(scope.plain_predictors)
        scope.plain_predictors = plain_ones;
    end
    scope.is_plain_only = isempty(scope.predictors);
end

% A fixed setting rules out the predictors that lack it, unless they are asked for by name.
function allowed = allowed_predictors(options, predictors, is_regression)
    settings = cat(1, predictors.settings);
    names = unique(settings(:, 1));
    fixed = names(cellfun(@(name) ~isempty(options.(name)), names));
    if isempty(options.Classifier)
        is_allowed = arrayfun(@(each) all(ismember(fixed, each.settings(:, 1))), predictors);
    else
        is_allowed = ismember({predictors.name}, options.Classifier);
    end

    does_task = ~is_regression | [predictors.does_regression];
    if ~any(is_allowed & does_task)
        able = predictors(does_task);
        own = cat(1, able.settings);
        given = strjoin([options.Classifier, fixed'], ''', ''');
        error('mpstensor:optionConflict', ...
              ['no classifier fits this ''Task'' with ''%s''. Those that do this task are ' ...
               '''%s'', whose settings are ''%s'''], given, strjoin({able.name}, ''', '''), ...
              strjoin(unique(own(:, 1))', ''', '''));
    end
    allowed = predictors(is_allowed & does_task);
end

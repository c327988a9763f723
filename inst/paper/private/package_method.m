function method = package_method(plugin, options, ranges, centred)
    % One of the package's methods, in the form that choose_methods describes.
    recipe = mpstensor.pipeline.recipe(struct(), options.Seed);
    recipe.center = any(strcmp(plugin.title, centred));
    changes = {};
    for name = intersect({'Left', 'Right', 'Center', 'Ranks'}, plugin.heeds)
        if ~isempty(options.(name{1}))
            recipe.(lower(name{1})) = options.(name{1});
            shown = regexprep(mat2str(options.(name{1})), '^0$', '[]'); % a side with no modes
            changes{end + 1} = sprintf('%s = %s', name{1}, shown);
        end
    end
    note = '';
    if ~isempty(changes)
        note = sprintf('This method has %s.', strjoin(changes, ', '));
    end

    % The user's 'Ranks' replace epsilon, and any range of core sizes.
    range = ranges(strcmp(ranges(:, 1), plugin.title), 2:3);
    if ~isempty(recipe.ranks)
        range = range(strcmp(range(:, 1), 'features'), :);
    end
    epsilons = NaN;
    range_sets_ranks = any(ismember(range(:, 1), {'epsilon', 'ranks'}));
    if any(strcmp('Epsilon', plugin.heeds)) && isempty(recipe.ranks) && ~range_sets_ranks
        epsilons = options.Epsilons;
    end

    method = struct('name', plugin.title, 'note', note, 'epsilons', epsilons, 'plugin', plugin);
    method.input = @(part) input_for(plugin, part);
    method.train = @(X, labels, epsilon) train_range(plugin, recipe, range, X, labels, epsilon);
end

% A method for matrices, as CSP is, gets the signals of EEG, and else each sample's first unfolding.
function X = input_for(plugin, part)
    X = part.X;
    if plugin.suits(size(X, 1:ndims(X) - 1), 2)
        return
    elseif isfield(part, 'signals')
        X = part.signals;
    else
        X = reshape(X, size(X, 1), [], numel(part.labels));
    end
end

function trained = train_range(plugin, recipe, range, X, labels, epsilon)
    index = mpstensor.data.encode_labels(labels, numel(labels));
    recipe.epsilon = epsilon;
    recipe.features = max(plugin.feature_counts(max(index)));
    if isempty(range)
        range = {'epsilon', epsilon};
    end

    % Where smaller models are parts of the largest, only that is trained.
    [setting, values] = range{:};
    if plugin.nests && any(strcmp(setting, {'core_size', 'features'}))
        has_other_shape = strcmp(setting, 'core_size') && ~isempty([recipe.left, recipe.right]);
        if ~has_other_shape
            recipe.(setting) = max(values, [], 1);
        end
        trained = package_model(plugin, X, index, recipe);
        trained.subsets = leading_subsets(plugin, trained.model, setting, values, has_other_shape);
        return
    end
    for row = 1:size(values, 1)
        recipe.(setting) = values(row, :);
        trained(row) = package_model(plugin, X, index, recipe);
    end
end

function trained = package_model(plugin, X, index, recipe)
    model = plugin.train(X, index, recipe);
    trained = struct('model', model, 'project', @(Y) plugin.features(model, Y), 'subsets', {{':'}});
end

% For each row of `cuts`, the features in the leading part of that size.
function subsets = leading_subsets(plugin, model, setting, cuts, has_other_shape)
    whole = size(plugin.features(model, []), 2);
    if strcmp(setting, 'core_size')
        [~, core_sizes] = plugin.leading(model, zeros(1, whole), Inf);
        whole = core_sizes{1};
    end

    % The cuts suit the paper's chain. Where another has a short side, the long one makes up for it.
    if has_other_shape
        cuts = max(cuts, floor(prod(cuts, 2) ./ fliplr(whole)));
    end

    places = cell(size(whole));
    [places{:}] = ind2sub([whole, 1], (1:prod(whole))');
    subsets = cellfun(@(cut) {find(all([places{:}] <= cut, 2))}, num2cell(cuts, 2));
end

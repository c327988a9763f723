function [epsilon, pair] = rank_rule(X, recipe, most_axes)
    % The threshold and the option by which a trainer is to choose a recipe's ranks: its own
    % 'Ranks', or a 'MaxRank' well above any that a core of recipe.most_features entries would use.
    % The core has an axis for each mode of the samples X, up to `most_axes`.
    if ~isempty(recipe.ranks)
        epsilon = [];
        pair = {'Ranks', recipe.ranks};
        return
    end

    if isfield(X, 'sample_size')
        sample_size = X.sample_size;
    else
        sample_size = size(X, 1:ndims(X) - 1);
    end
    axis_count = min(max(nnz(sample_size > 1), 1), most_axes);

    % The best core is seldom a cube, so leave room for one side to be much the longest.
    room = recipe.most_features;
    if axis_count > 1
        room = 8 * room;
    end
    epsilon = recipe.epsilon;
    pair = {'MaxRank', max([ceil(room^(1 / axis_count)), recipe.core_size])};
end

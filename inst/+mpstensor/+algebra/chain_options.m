function pairs = chain_options(recipe)
    % The sides that a recipe gives its chain, as options of mps_train. In a recipe, [] is a side
    % that was not given, and 0 is one with no modes.
    pairs = {};
    if ~isempty(recipe.left)
        pairs = {'Left', nonzeros(recipe.left)'};
    end
    if ~isempty(recipe.right)
        pairs = [pairs, {'Right', nonzeros(recipe.right)'}];
    end
end

function pairs = chain_options(recipe)
    % The sides that a recipe gives its chain. To mps_train, [] would be a side with no modes.
    pairs = {'Left', 'Right'; recipe.left, recipe.right};
    pairs = reshape(pairs(:, ~cellfun('isempty', pairs(2, :))), 1, []);
end

function fold = assign_folds(index, group, folds, seed)
    % A fold number for each sample, with every class spread evenly and every group kept whole.
    if isempty(group)
        earlier = cumsum([0; accumarray(index, 1)]);
        fold = mod(earlier(index) + place_in_class(index, seed) - 1, folds) + 1;
        return
    end
    % The largest groups go first, each to the fold that has least of its classes so far.
    members = sparse(index, group, 1);
    shares = diag(sparse(1 ./ max(full(sum(members, 2)), 1))) * members;
    groups = mpstensor.shuffle(max(group), seed);
    [~, by_size] = sort(full(sum(members(:, groups), 1)), 'descend');
    filled = zeros(size(members, 1), min(folds, max(group)));
    fold_of_group = zeros(max(group), 1);
    for g = groups(by_size)'
        [~, best] = min(shares(:, g)' * filled + 1e-9 * sum(filled, 1));
        filled(:, best) = filled(:, best) + shares(:, g);
        fold_of_group(g) = best;
    end
    [~, ~, fold] = unique(fold_of_group(group));
end

function part = fold_features(F, numbers)
    % The features by which some folds of a subset are judged. F has a row for every sample.
    part.F = F;
    part.columns = 1:size(F, 2); % those that count
    part.numbers = numbers; % the folds

    % If a pipeline's basis is its samples' span, a new sample loses what lies outside that. A
    % held-out one must lose it too, or its evidence would be on another scale. This is the
    % squared length that each loses, or [].
    part.outside = [];
end

function fold = fold(subset, number, train, test, varargin)
    % One fold of a subset, with the features of its training and its held-out samples. A fifth
    % input says that they are in a standard frame.
    trains = subset.split.fold ~= number;
    held = ~trains & subset.split.is_held;
    fold = struct('train', train, 'test', test, 'task', subset.task, ...
                  'truth', subset.truth(trains, :), 'test_truth', subset.truth(held, :), ...
                  'output_count', subset.output_count, 'rows', find(held), ...
                  'class_factors', ones(1, subset.output_count));
    fold.scatter = mpstensor.algebra.within_class(train, subset.index(trains), varargin{:});
end

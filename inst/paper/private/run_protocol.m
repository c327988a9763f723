function results = run_protocol(set, methods, split_of, split_count, options)
    % The scheme of all four tables. Each method is trained with each of its epsilons on each split,
    % and a cell of the table is the mean over the splits and over the method's range.
    %
    % [train, tests] = split_of(i) gives a split. `train` has X and labels. Each of `tests` has
    % those, a `condition` and its `classifier`'s name. `methods` is from choose_methods.
    runs = [];
    for method = methods
        runs = [runs, struct('method', method, 'epsilon', num2cell(method.epsilons), ...
                             'rates', [], 'counts', [], 'failure', '')];
    end

    % The rates. If 'Ranks' is too high, only the first split should warn.
    old = warning('query', 'mpstensor:rankClamped');
    restore = onCleanup(@() warning(old));
    meter = mpstensor.progress(['experiment_' set], split_count * numel(runs), options.Verbose);
    for split = 1:split_count
        [train, tests] = split_of(split);
        for r = find(cellfun('isempty', {runs.failure}))
            try
                runs(r) = add_rates(runs(r), train, tests, options.Seed + split);
            catch failure
                runs(r).failure = failure_note(runs(r).method, failure);
                runs(r).rates = NaN(1, numel(tests));
                runs(r).counts = NaN;
            end
            meter = mpstensor.progress(meter, (split - 1) * numel(runs) + r);
        end
        warning('off', 'mpstensor:rankClamped');
    end

    % The cells.
    results = [];
    for t = 1:numel(tests)
        for run = runs
            result = table_cell(set, run.method.name, tests(t).condition, run.epsilon, ...
                                run.rates(:, t), run.counts);
            result.note = [run.method.note, run.failure];
            results = [results; result];
        end
    end
end

% The rates gain a row for each set of features in the method's range, with a column a test.
function run = add_rates(run, train, tests, seed)
    restore = seed_method(run.method, seed);
    X = run.method.input(train);
    for trained = run.method.train(X, train.labels, run.epsilon)
        F = trained.project(X);
        if isempty(run.method.plugin)
            check_rows(F, flipud(trained.project(flip(X, ndims(X)))));
        end
        projected = arrayfun(@(test) {trained.project(run.method.input(test))}, tests);
        for kept = trained.subsets(:)'
            run.counts(end + 1) = size(F(:, kept{1}), 2);
            for t = 1:numel(tests)
                classifier = mpstensor.internal.plugin('predictors', tests(t).classifier);
                clf = classifier.train(F(:, kept{1}), train.labels);
                predicted = classifier.predict(clf, projected{t}(:, kept{1}));
                run.rates(numel(run.counts), t) = success_rate(predicted, tests(t).labels);
            end
        end
    end
end

% The samples come sorted by class. Features that depend on a sample's place, as after a wrong
% reshape, would give its label away. Rounding may differ, and may tip a few thresholds.
function check_rows(F, of_reversed)
    F = double(F);
    allowed = 0.05 * norm(F - mean(F, 1), 'fro') + 1e-6 * norm(F, 'fro');
    if ~isequal(size(F), size(of_reversed)) || norm(F - double(of_reversed), 'fro') > allowed
        error('mpstensor:featureOrder', ...
              ['its features change with the order of the samples, or from call to call; ' ...
               'for a row a sample, use reshape(Y, [], count)''']);
    end
end

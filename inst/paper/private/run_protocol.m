function results = run_protocol(set, train, tests, ranges, options)
    % The scheme of the face, EEG and gait tables: each method is trained once for each epsilon,
    % and each cell is the mean over the method's range of feature counts.
    %
    % `train` has X and labels (and for CSP, signals). Each of `tests` has those, a `condition`
    % and a `classify` function. `ranges` has `cores` (one row a size, [rows, columns]),
    % `components`, `Q`, `emps` and `filters`.
    results = [];
    meter = mpstensor.progress(['experiment_' set], numel(options.Methods), options.Verbose);
    for m = 1:numel(options.Methods)
        method = options.Methods{m};
        epsilons = NaN;
        if any(strcmp(method, {'MPS', 'HOOI', 'TTPCA'}))
            epsilons = options.Epsilons;
        end
        for epsilon = epsilons
            [rates, counts] = try_range(train_range(method, train, epsilon, ranges), train, tests);
            for t = 1:numel(tests)
                results = [results; table_cell(set, method, tests(t).condition, epsilon, ...
                                               rates(:, t), counts)];
            end
        end
        meter = mpstensor.progress(meter, m);
    end
    [~, place] = ismember({results.condition}, {tests.condition});
    [~, order] = sort(place);
    results = results(order);
end

% Each element has a model, the field that it reads, and the sets of its features to try.
function trained = train_range(method, train, epsilon, ranges)
    X = train.X;
    largest = max(ranges.cores, [], 1);
    switch method
        case 'MPS'
            [model, cores] = mps_train(X, epsilon, 'CoreSize', largest);
            trained = entry(model, leading_parts(size(cores, 1:2), ranges.cores));
        case 'HOOI'
            model = hooi_train(X, epsilon, 'CoreSize', [largest, 1]);
            trained = entry(model, leading_parts(model.ranks(1:2), ranges.cores));
        case 'TTPCA'
            model = ttpca_train(X, epsilon, max(ranges.components));
            trained = entry(model, leading(ranges.components, size(model.components, 2)));
        case 'MPCA'
            for i = 1:numel(ranges.Q)
                model = mpca_train(X, ranges.Q(i));
                trained(i) = entry(model, {1:numel(model.order)});
            end
        case 'R-UMLDA'
            trained = entry(rumlda_train(X, train.labels, max(ranges.emps)), ...
                            leading(ranges.emps, Inf));
        case 'CSP'
            % A feature is a share of all the filters' variance, so these sets do not nest.
            old = warning('off', 'mpstensor:rankClamped');
            restore = onCleanup(@() warning(old));
            for i = 1:numel(ranges.filters)
                model = csp_train(train.signals, train.labels, ranges.filters(i));
                trained(i) = entry(model, {1:size(model.filters, 2)});
                trained(i).input = 'signals';
            end
    end
end

function trained = entry(model, subsets)
    trained = struct('model', model, 'input', 'X', 'subsets', {subsets});
end

function subsets = leading(counts, available)
    subsets = arrayfun(@(count) 1:min(count, available), counts, 'UniformOutput', false);
end

function subsets = leading_parts(core_size, cuts)
    [row, column] = ndgrid(1:core_size(1), 1:core_size(2));
    subsets = arrayfun(@(i) find(row <= cuts(i, 1) & column <= cuts(i, 2)), 1:size(cuts, 1), ...
                       'UniformOutput', false);
end

function [rates, counts] = try_range(trained, train, tests)
    rates = zeros(0, numel(tests));
    counts = [];
    for each = trained
        F = tensor_features(each.model, train.(each.input));
        rows = numel(counts) + (1:numel(each.subsets));
        counts(rows) = cellfun('length', each.subsets);
        for t = 1:numel(tests)
            T = tensor_features(each.model, tests(t).(each.input));
            predict = @(kept) tests(t).classify(F(:, kept), train.labels, T(:, kept));
            rates(rows, t) = cellfun(@(kept) success_rate(predict(kept), tests(t).labels), ...
                                     each.subsets);
        end
    end
end

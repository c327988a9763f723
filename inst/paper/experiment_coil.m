function results = experiment_coil(varargin)
    % EXPERIMENT_COIL  Table I of the paper: MPS and HOOI with 1-NN on COIL-100.
    %
    %   results = experiment_coil(path, name, value, ...)
    %
    % Prints the success rate at each hold-out ratio and epsilon, then Table I. Draws those rates
    % with error bars, and ten objects as both methods reconstruct them. `path` is what load_coil
    % takes. `results` has one element a cell of the table, with method, condition, epsilon, csr,
    % csr_std, features, paper (the published rate, or NaN), paper_std and note.
    %
    % Options:
    %   'Methods'    {'MPS', 'HOOI'}
    %   'Epsilons'   0.6:0.05:0.9
    %   'Ratios'     The shares held out for testing ([0.5 0.8 0.9 0.95]).
    %   'Splits'     Random splits for each ratio (10).
    %   'Seed'       Split i has the seed Seed + i (0).
    %   'Plot'       Draw the figures (true).
    %   'OutputDir'  A folder for the CSV and PNG files (none).
    %   'Verbose'    Show progress (true).
    %
    % Example, with the data under MPSTENSOR_DATA:
    %   results = experiment_coil([], 'Epsilons', 0.65, 'Ratios', 0.8, 'Splits', 2);
    %
    % See also load_coil, experiment_eyfb, experiment_bci, experiment_gait, experiment_timing.
    methods = {'MPS', 'HOOI'};
    epsilons = (60:5:90) / 100;
    ratios = [0.5, 0.8, 0.9, 0.95];
    splits = 10;
    shown_epsilons = [0.9, 0.65];

    [path, options] = experiment_options(varargin, methods, epsilons, {'Ratios', ratios, 'fractions'
                                                                       'Splits', splits, 'size'});
    data = load_coil(path, 'Verbose', options.Verbose);
    results = [];
    meter = mpstensor.progress('experiment_coil', numel(options.Ratios) * options.Splits, ...
                               options.Verbose);
    [epsilon, method] = ndgrid(options.Epsilons, 1:numel(options.Methods));
    for i = 1:numel(options.Ratios)
        [rates, counts] = deal(zeros(options.Splits, numel(epsilon)));
        for split = 1:options.Splits
            [train, test] = holdout_split(data.labels, options.Ratios(i), ...
                                          'Seed', options.Seed + split);
            X = data.X(:, :, :, train);
            Y = data.X(:, :, :, test);
            for j = 1:numel(epsilon)
                [model, cores] = decompose(options.Methods{method(j)}, X, epsilon(j));
                F = reshape(cores, [], numel(train))';
                clf = knn_train(F, data.labels(train));
                predicted = knn_predict(clf, tensor_features(model, Y));
                rates(split, j) = success_rate(predicted, data.labels(test));
                counts(split, j) = size(F, 2);
            end
            meter = mpstensor.progress(meter, (i - 1) * options.Splits + split);
        end
        for j = 1:numel(epsilon)
            results = [results; table_cell('coil', options.Methods{method(j)}, ...
                                           sprintf('r = %g%%', 100 * options.Ratios(i)), ...
                                           epsilon(j), rates(:, j), counts(:, j))];
        end
    end

    note = difference_note('coil', data);
    results = report_results(results, 'coil', 'COIL-100, 1-NN', note, options);
    in_table = ~isnan([results.paper]);
    if any(in_table) && ~all(in_table)
        print_results(results(in_table), 'Table I, at the paper''s epsilons');
    end
    if options.Plot
        finish_figure(draw_objects(data, shown_epsilons, options), 'coil_reconstructions', options);
    end
end

% Table I is not centred, although the paper's text says that MPS is.
function [model, cores] = decompose(method, X, epsilon)
    trainers = struct('MPS', @mps_train, 'HOOI', @hooi_train);
    [model, cores] = feval(trainers.(method), X, epsilon, 'Center', false);
end

function handle = draw_objects(data, epsilons, options)
    reconstructors = struct('MPS', @mps_reconstruct, 'HOOI', @tucker_reconstruct);
    train = holdout_split(data.labels, 0.5, 'Seed', options.Seed + 1);
    X = data.X(:, :, :, train);
    [~, shown] = unique(data.labels(train), 'first');
    shown = shown(1:min(10, end));
    rows = {X(:, :, :, shown)};
    names = {'original'};
    for epsilon = epsilons
        for method = options.Methods
            [model, cores] = decompose(method{1}, X, epsilon);
            sizes = size(cores);
            cores = reshape(cores, [], numel(train));
            rows{end + 1} = feval(reconstructors.(method{1}), model, ...
                                  reshape(cores(:, shown), [sizes(1:end - 1), numel(shown)]));
            names{end + 1} = sprintf('%s %g', method{1}, epsilon);
        end
    end
    handle = mpstensor.show_images(rows, names);
end

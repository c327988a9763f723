function results = experiment_timing(varargin)
    % EXPERIMENT_TIMING  The paper's four panels of training times.
    %
    %   results = experiment_timing(path, name, value, ...)
    %
    % `path` is a folder with the subfolders coil, eyfb, bci and gait (MPSTENSOR_DATA). Where a set
    % is absent, random bytes of the paper's shape are timed, and the table says so. MPS has every
    % bond at 6; HOOI and MPCA have 4x4x2 cores; R-UMLDA has 32 features, or 16 on faces and gait.
    % `results` has the fields of experiment_coil, with no rates, and `seconds` and `seconds_std`.
    %
    % Options:
    %   'Methods'  {'MPS', 'HOOI', 'MPCA', 'R-UMLDA'}
    %   'Sets'     {'coil', 'eyfb', 'bci', 'gait'}
    %   'Repeats'  Runs of each method, on other splits for COIL-100 (3).
    %   'Seed', 'Plot', 'OutputDir', 'Verbose'   As in experiment_coil. 'Epsilons' has no effect.
    %
    % Example:
    %   results = experiment_timing([], 'Methods', {'MPS', 'MPCA'}, 'Sets', 'bci');
    %
    % See also experiment_coil.
    methods = {'MPS', 'HOOI', 'MPCA', 'R-UMLDA'};
    sets = {'coil', 'eyfb', 'bci', 'gait'};
    coil_ratios = [0.9, 0.5, 0.1];
    trainers = {@(X, ~, ~) mps_train(X, 'Ranks', 6)
                @(X, ~, ~) hooi_train(X, 'Ranks', [4, 4, 2])
                @(X, ~, ~) mpca_train(X, 'Ranks', [4, 4, 2])
                @(X, labels, p) rumlda_train(X, labels, p)};
    rumlda_features = struct('coil', 32, 'eyfb', 16, 'bci', 32, 'gait', 16);

    [path, options] = experiment_options(varargin, methods, 0.9, {'Sets', sets, {sets}
                                                                  'Repeats', 3, 'size'});
    [~, chosen] = ismember(options.Methods, methods);
    results = [];
    panel = [];
    meter = mpstensor.progress('experiment_timing', numel(options.Sets), options.Verbose);
    for s = 1:numel(options.Sets)
        name = options.Sets{s};
        [data, note] = timing_data(path, name, options);
        ratios = 0;
        if strcmp(name, 'coil')
            ratios = coil_ratios;
        end
        for r = ratios
            for m = chosen
                train = @(X, labels) trainers{m}(X, labels, rumlda_features.(name));
                results = [results; time_method(methods{m}, train, name, data, r, note, options)];
                panel(end + 1) = s;
            end
        end
        meter = mpstensor.progress(meter, s);
    end
    report(results, panel, options);
end

function result = time_method(method, train, name, data, r, note, options)
    seconds = zeros(1, options.Repeats);
    part = data;
    for i = 1:options.Repeats
        if r > 0
            kept = holdout_split(data.labels, r, 'Seed', options.Seed + i);
            part = struct('X', data.X(:, :, :, kept), 'labels', {data.labels(kept)});
        end
        start = tic();
        model = train(part.X, part.labels);
        seconds(i) = toc(start);
    end
    condition = sprintf('%s, K = %d', upper(name), numel(part.labels));
    result = table_cell('timing', method, condition, NaN, NaN, ...
                        size(tensor_features(model, part.X(:, :, :, 1)), 2));
    result.note = note;
    result.seconds = mean(seconds);
    result.seconds_std = std(seconds);
end

function report(results, panel, options)
    rows = {'data', 'method', 'features', 'seconds'};
    for r = results'
        rows(end + 1, :) = {r.condition, r.method, sprintf('%d', r.features), ...
                            sprintf('%.4f +- %.4f', r.seconds, r.seconds_std)};
    end
    print_table('Training time', rows, 2, {results.note});
    write_csv(results, 'timing', options);
    if options.Plot
        finish_figure(plot_times(results, panel, options.Methods), 'timing', options);
    end
end

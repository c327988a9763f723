function results = experiment_timing(varargin)
    % EXPERIMENT_TIMING  The paper's four panels of training times.
    %
    %   results = experiment_timing(path, name, value, ...)
    %
    % `path` is a folder with the subfolders coil, eyfb, bci and gait (MPSTENSOR_DATA). Where a set
    % is absent, random bytes of the paper's shape are timed, and the table says so. MPS has every
    % bond at 6; HOOI and MPCA have 4x4x2 cores; R-UMLDA has 32 features, or 16 on faces and gait,
    % and so has TTPCA.
    % `results` has the fields of experiment_coil, with no rates, and `seconds` and `seconds_std`.
    %
    % Options:
    %   'Methods'  {'MPS', 'HOOI', 'MPCA', 'R-UMLDA'}, or any as in experiment_coil.
    %   'Epsilons' TTPCA and your own methods use the first (0.9).
    %   'Sets'     {'coil', 'eyfb', 'bci', 'gait'}
    %   'Repeats'  Runs of each method, on other splits for COIL-100 (3).
    %   'Left', 'Right', 'Center', 'Ranks', 'Seed', 'Plot', 'OutputDir', 'Verbose'
    %              As in experiment_coil.
    %
    % Example:
    %   results = experiment_timing([], 'Methods', {'MPS', 'MPCA'}, 'Sets', 'bci');
    %
    % See also experiment_coil.
    sets = {'coil', 'eyfb', 'bci', 'gait'};
    ratios = struct('coil', [0.9, 0.5, 0.1], 'eyfb', 0, 'bci', 0, 'gait', 0);
    features = struct('coil', 32, 'eyfb', 16, 'bci', 32, 'gait', 16);

    [path, options] = experiment_options(varargin, {'MPS', 'HOOI', 'MPCA', 'R-UMLDA'}, 0.9, ...
                                         {'Sets', sets, {sets}; 'Repeats', 3, 'size'});
    results = [];
    meter = mpstensor.progress('experiment_timing', numel(options.Sets), options.Verbose);
    for s = 1:numel(options.Sets)
        name = options.Sets{s};
        ranges = {'MPS', 'ranks', 6; 'HOOI', 'ranks', [4, 4, 2]; 'MPCA', 'ranks', [4, 4, 2]
                  'TTPCA', 'features', features.(name); 'R-UMLDA', 'features', features.(name)};
        methods = choose_methods(options, ranges, {'MPS'});
        [data, note] = timing_data(path, name, options);
        for ratio = ratios.(name)
            for method = methods
                results = [results; time_method(method, name, data, ratio, note, options)];
            end
        end
        meter = mpstensor.progress(meter, s);
    end

    has_failed = isnan([results.seconds]);
    warn_of_failures(results(has_failed));
    fprintf('\nTraining time\n%s', tensor_summary(results));
    write_csv(results, 'timing', options);
    if options.Plot && ~all(has_failed)
        finish_figure(mpstensor.report.plot_times(results), 'timing', options);
    end
end

function result = time_method(method, name, data, ratio, note, options)
    restore = seed_method(method, options.Seed + 1);
    seconds = zeros(1, options.Repeats);
    part = data;
    try
        for i = 1:options.Repeats
            if ratio > 0
                part = part_of(data, holdout_split(data.labels, ratio, 'Seed', options.Seed + i));
            end
            X = method.input(part);
            [seconds(i), trained] = time_once(method, X, part.labels);
            if i == 1 && seconds(i) < 0.5
                seconds(i) = time_once(method, X, part.labels); % the first call loads its code
            end
        end
        count = size(trained.project(X), 2);
    catch failure
        method.note = failure_note(method, failure);
        [seconds, count] = deal(NaN);
    end

    condition = sprintf('%s, K = %d', upper(name), numel(part.labels));
    result = table_cell('timing', method.name, condition, NaN, NaN, count);
    result.note = strtrim([note ' ' method.note]);
    result.seconds = mean(seconds);
    result.seconds_std = std(seconds);
end

function [seconds, trained] = time_once(method, X, labels)
    start = tic();
    trained = method.train(X, labels, method.epsilons(1));
    seconds = toc(start);
end

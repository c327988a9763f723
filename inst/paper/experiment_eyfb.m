function results = experiment_eyfb(varargin)
    % EXPERIMENT_EYFB  Table II of the paper: five methods with 1-NN and LDA on Extended Yale B.
    %
    %   results = experiment_eyfb(path, name, value, ...)
    %
    % Even poses train and odd poses test. Each cell is the mean and deviation over the method's
    % range of feature counts. `path` is what load_eyfb takes; for `results` see experiment_coil.
    %
    % Options:
    %   'Methods'   {'MPS', 'HOOI', 'TTPCA', 'MPCA', 'R-UMLDA'}
    %   'Epsilons'  [0.9 0.85 0.8 0.75]
    %   'Crop'      As in load_eyfb.
    %   'Seed', 'Plot', 'OutputDir', 'Verbose'   As in experiment_coil. Nothing here is random.
    %
    % Example, with the data under MPSTENSOR_DATA:
    %   results = experiment_eyfb([], 'Methods', 'MPS', 'Epsilons', 0.9);
    %
    % See also load_eyfb, experiment_coil.
    methods = {'MPS', 'HOOI', 'TTPCA', 'MPCA', 'R-UMLDA'};
    epsilons = [0.9, 0.85, 0.8, 0.75];
    ranges.cores = [10:14; 10:14]'; % MPS and HOOI
    ranges.components = 50:70;      % TTPCA
    ranges.Q = 70:5:90;             % MPCA
    ranges.emps = 10:20;            % R-UMLDA

    [path, options] = experiment_options(varargin, methods, epsilons, {'Crop', [], 'sizes'});
    data = load_eyfb(path, 'Crop', options.Crop, 'Verbose', options.Verbose);
    is_even = mod(data.poses, 2) == 0;
    if all(is_even) || ~any(is_even)
        error('mpstensor:noData', ...
              'even poses train and odd poses test, but these data have only %s', ...
              ['pose ' mat2str(unique(data.poses)')]);
    end
    train = struct('X', data.X(:, :, :, is_even), 'labels', {data.labels(is_even)});
    tests = struct('X', data.X(:, :, :, ~is_even), 'labels', {data.labels(~is_even)}, ...
                   'condition', {'1-NN', 'LDA'}, ...
                   'classify', {classify_by('1-NN'), classify_by('LDA')});
    results = run_protocol('eyfb', train, tests, ranges, options);
    note = difference_note('eyfb', data);
    results = report_results(results, 'eyfb', 'Extended Yale B', note, options);
end

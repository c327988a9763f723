function results = experiment_eyfb(varargin)
    % EXPERIMENT_EYFB  Table II of the paper: five methods with 1-NN and LDA on Extended Yale B.
    %
    %   results = experiment_eyfb(path, name, value, ...)
    %
    % Even poses train and odd poses test. Each cell is the mean and deviation over the method's
    % range of feature counts. `path` is what load_eyfb takes; for `results` see experiment_coil.
    %
    % Options:
    %   'Methods'   {'MPS', 'HOOI', 'TTPCA', 'MPCA', 'R-UMLDA'}, or any as in experiment_coil.
    %   'Epsilons'  [0.9 0.85 0.8 0.75]
    %   'Crop'      As in load_eyfb.
    %   'Left', 'Right', 'Center', 'Ranks', 'Seed', 'Plot', 'OutputDir', 'Verbose'
    %               As in experiment_coil.
    %
    % Example, with the data under MPSTENSOR_DATA:
    %   results = experiment_eyfb([], 'Methods', 'MPS', 'Epsilons', 0.9);
    %
    % See also load_eyfb, experiment_coil.
    epsilons = [0.9, 0.85, 0.8, 0.75];
    ranges = {'MPS', 'core_size', [10:14; 10:14]'
              'HOOI', 'core_size', [10:14; 10:14; ones(1, 5)]'
              'TTPCA', 'features', (50:70)'
              'MPCA', 'epsilon', (70:5:90)' / 100
              'R-UMLDA', 'features', (10:20)'};

    [path, options] = experiment_options(varargin, ranges(:, 1)', epsilons, {'Crop', [], 'sizes'});
    methods = choose_methods(options, ranges, {'MPS'});
    data = load_eyfb(path, 'Crop', options.Crop, 'Verbose', options.Verbose);
    is_even = mod(data.poses, 2) == 0;
    if all(is_even) || ~any(is_even)
        error('mpstensor:noData', ...
              'even poses train and odd poses test, but these data have only %s', ...
              ['pose ' mat2str(unique(data.poses)')]);
    end
    train = part_of(data, find(is_even));
    test = part_of(data, find(~is_even));
    tests = struct('X', test.X, 'labels', {test.labels}, 'condition', {'1-NN', 'LDA'}, ...
                   'classifier', {'knn', 'lda'});
    results = run_protocol('eyfb', methods, @(~) deal(train, tests), 1, options);
    results = report_results(results, 'eyfb', 'Faces', difference_note('eyfb', data), options);
end

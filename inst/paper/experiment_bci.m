function results = experiment_bci(varargin)
    % EXPERIMENT_BCI  Table III of the paper: six methods with LDA on motor imagery EEG.
    %
    %   results = experiment_bci(path, name, value, ...)
    %
    % For each subject the first recording trains, or the first half of an only one. Each cell is
    % the mean and deviation over the method's range of feature counts. The published rates are
    % shown only for recordings of the paper's shape, taken as its subjects 1 to 5 in order.
    % `path` is what load_bci takes; for `results` see experiment_coil.
    %
    % Options:
    %   'Methods'   {'MPS', 'HOOI', 'TTPCA', 'MPCA', 'R-UMLDA', 'CSP'}, or any as in
    %               experiment_coil. CSP reads the signals, and the others their wavelet tensors.
    %   'Epsilons'  [0.9 0.85 0.8 0.75]
    %   'Left', 'Right', 'Center', 'Ranks', 'Seed', 'Plot', 'OutputDir', 'Verbose'
    %               As in experiment_coil.
    %
    % Example, with the data under MPSTENSOR_DATA:
    %   results = experiment_bci([], 'Methods', {'MPS', 'CSP'}, 'Epsilons', 0.9);
    %
    % See also load_bci, experiment_coil.
    epsilons = [0.9, 0.85, 0.8, 0.75];
    ranges = {'MPS', 'core_size', [repmat(12, 1, 7); 8:14]'
              'HOOI', 'core_size', [repmat(12, 1, 7); 8:14; ones(1, 7)]'
              'TTPCA', 'features', [10, 50, 100, 150, 200]'
              'MPCA', 'epsilon', (70:5:90)' / 100
              'R-UMLDA', 'features', (10:20)'
              'CSP', 'features', (2:2:10)'};

    [path, options] = experiment_options(varargin, ranges(:, 1)', epsilons, {});
    methods = choose_methods(options, ranges, {'MPS'});
    subjects = load_bci(path, 'Verbose', options.Verbose);
    note = difference_note('bci', subjects);
    results = [];
    for i = 1:numel(subjects)
        train = part_of(subjects(i), subjects(i).train);
        test = part_of(subjects(i), subjects(i).test);
        test.classifier = 'lda';
        test.condition = subjects(i).subject;
        if isempty(note) && numel(subjects) == 5
            test.condition = sprintf('Subject %d', i);
        end
        results = [results; run_protocol('bci', methods, @(~) deal(train, test), 1, options)];
    end
    results = report_results(results, 'bci', 'Motor imagery EEG, LDA', note, options);
end

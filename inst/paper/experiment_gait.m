function results = experiment_gait(varargin)
    % EXPERIMENT_GAIT  Table IV of the paper: five methods with LDA on the USF gait challenge.
    %
    %   results = experiment_gait(path, name, value, ...)
    %
    % The gallery trains and each probe tests, sample by sample. Each cell is the mean and
    % deviation over the method's range of feature counts. Also draws one silhouette sequence.
    % `path` is what load_gait takes; for `results` see experiment_coil.
    %
    % Options:
    %   'Methods'    {'MPS', 'HOOI', 'TTPCA', 'MPCA', 'R-UMLDA'}
    %   'Epsilons'   [0.9 0.85 0.8 0.75]
    %   'Probes'     Any of the letters A to G ('ACDF').
    %   'Sequences'  Add Lu's matching of whole sequences with MPCA, as rank-1 and rank-5 rates
    %                (false). Like his, they are the best over feature counts, chosen on the probes.
    %   'Seed', 'Plot', 'OutputDir', 'Verbose'   As in experiment_coil. Nothing here is random.
    %
    % Example, with the data under MPSTENSOR_DATA:
    %   results = experiment_gait([], 'Methods', 'MPS', 'Epsilons', 0.9, 'Probes', 'A');
    %
    % See also load_gait, match_sequences, experiment_coil.
    methods = {'MPS', 'HOOI', 'TTPCA', 'MPCA', 'R-UMLDA'};
    epsilons = [0.9, 0.85, 0.8, 0.75];
    ranges.cores = [repmat(20, 1, 7); 8:14]'; % MPS and HOOI
    ranges.components = 150:50:300;           % TTPCA
    ranges.Q = 70:5:85;                       % MPCA
    ranges.emps = 10:20;                      % R-UMLDA
    sequence_Q = 97;
    sequence_features = 30:30:600;

    [path, options] = experiment_options(varargin, methods, epsilons, {'Probes', 'ACDF', 'any'
                                                                       'Sequences', false, 'flag'});
    data = load_gait(path, 'Probes', options.Probes);
    tests = data.probes;
    for i = 1:numel(tests)
        tests(i).condition = ['Probe ' tests(i).name];
        tests(i).classify = classify_by('LDA');
    end
    results = run_protocol('gait', data, tests, ranges, options);
    note = difference_note('gait', data);
    results = report_results(results, 'gait', 'USF gait, LDA', note, options);
    if options.Sequences
        matches = match_probes(data, sequence_Q, sequence_features);
        print_results(matches, ...
                      'USF gait, whole sequences; the published rates are Lu''s at 32x22x10');
        write_csv(matches, 'gait_sequences', options);
        results = [results; matches];
    end
    if options.Plot
        frames = permute(data.X(:, :, :, 1), [1, 2, 4, 3]);
        finish_figure(mpstensor.show_images({frames}, {'gait'}), 'gait_silhouettes', options);
    end
end

function results = match_probes(data, Q, counts)
    model = mpca_train(data.X, Q, 'Labels', data.labels);
    weights = model.weights(model.order);
    gallery = tensor_features(model, data.X);
    counts = unique(min(counts, numel(weights)));
    results = [];
    for probe = data.probes
        F = tensor_features(model, probe.X);
        match = @(H) match_sequences(gallery(:, 1:H), data.labels, F(:, 1:H), probe.labels, ...
                                     weights(1:H));
        ranks = cell2mat(arrayfun(match, counts, 'UniformOutput', false));
        for k = [1, 5]
            [rate, best] = max(100 * mean(ranks <= k, 1));
            condition = sprintf('Probe %s, rank %d', probe.name, k);
            result = table_cell('gait', 'MPCA', condition, NaN, rate, counts(best));
            result.csr_std = NaN;
            result.note = strtrim([difference_note('gait', data), ...
                                   ' The feature count is chosen on the probes, as Lu chose it.']);
            results = [results; result];
        end
    end
end

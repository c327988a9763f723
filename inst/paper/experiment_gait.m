function results = experiment_gait(varargin)
    % EXPERIMENT_GAIT  Table IV of the paper: five methods with LDA on the USF gait challenge.
    %
    %   results = experiment_gait(path, name, value, ...)
    %
    % The gallery trains and each probe tests, sample by sample. Each cell is the mean and
    % deviation over the method's range of feature counts. Also draws one silhouette sequence.
    % Probes D to G hold people who are not in the gallery, whose samples count as wrong.
    % `path` is what load_gait takes; for `results` see experiment_coil.
    %
    % Options:
    %   'Methods'    {'MPS', 'HOOI', 'TTPCA', 'MPCA', 'R-UMLDA'}, or any as in experiment_coil.
    %   'Epsilons'   [0.9 0.85 0.8 0.75]
    %   'Probes'     Any of the letters A to G ('ACDF').
    %   'Sequences'  Add Lu's matching of whole sequences with MPCA, as rank-1 and rank-5 rates
    %                (false). Like his, they are the best over feature counts, chosen on the probes.
    %   'Left', 'Right', 'Center', 'Ranks', 'Seed', 'Plot', 'OutputDir', 'Verbose'
    %                As in experiment_coil.
    %
    % Example, with the data under MPSTENSOR_DATA:
    %   results = experiment_gait([], 'Methods', 'MPS', 'Epsilons', 0.9, 'Probes', 'A');
    %
    % See also load_gait, match_sequences, experiment_coil.
    epsilons = [0.9, 0.85, 0.8, 0.75];
    ranges = {'MPS', 'core_size', [repmat(20, 1, 7); 8:14]'
              'HOOI', 'core_size', [repmat(20, 1, 7); 8:14; ones(1, 7)]'
              'TTPCA', 'features', (150:50:300)'
              'MPCA', 'epsilon', (70:5:85)' / 100
              'R-UMLDA', 'features', (10:20)'};
    sequence_Q = 97;
    sequence_features = 30:30:600;

    [path, options] = experiment_options(varargin, ranges(:, 1)', epsilons, ...
                                         {'Probes', 'ACDF', 'any'; 'Sequences', false, 'flag'});
    methods = choose_methods(options, ranges, {'MPS'});
    data = load_gait(path, 'Probes', options.Probes);
    tests = data.probes;
    for i = 1:numel(tests)
        tests(i).condition = ['Probe ' tests(i).name];
        tests(i).classifier = 'lda';
    end
    results = run_protocol('gait', methods, @(~) deal(data, tests), 1, options);
    for test = tests
        strangers = 100 * mean(~ismember(test.labels, data.labels));
        for i = find(strcmp({results.condition}, test.condition) & strangers > 0)
            results(i).note = sprintf(['%s holds people who are not in the gallery: %.0f %% of ' ...
                                       'its samples, which count as wrong. %s'], ...
                                      test.condition, strangers, results(i).note);
        end
    end
    note = difference_note('gait', data);
    results = report_results(results, 'gait', 'USF gait, LDA', note, options);
    if options.Sequences
        matches = match_probes(data, sequence_Q, sequence_features);
        heading = 'USF gait, whole sequences; the published rates are Lu''s at 32x22x10';
        mpstensor.report.print_results(matches, heading);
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

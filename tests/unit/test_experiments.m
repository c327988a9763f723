function tests = test_experiments()
    tests = localfunctions();
end

% Each figure comes as PNG and as PDF.
function assert_written(names)
    names = [names, strrep(names(~cellfun('isempty', strfind(names, '.png'))), '.png', '.pdf')];
    assert(sort(readdir('out [1]'))', sort([{'.', '..'}, names]));
end

function assert_no_reproduction(results, printed)
    assert(~any(cellfun('isempty', strfind({results.note, printed}, 'not a reproduction'))));
end

function coil_writes_its_table_and_figures()
    slow();
    [X, labels] = labelled_tensor([8, 8, 3], 3, 8, 0.2);
    mpstensor.write_file('coil.mat', struct('X', X, 'labels', labels));
    run = @() experiment_coil('coil.mat', 'Ratios', [0.5, 0.8], 'Epsilons', [0.8, 0.9], ...
                              'Splits', 2, 'OutputDir', 'out [1]');
    [results, printed] = quietly(run);
    assert(all(isfield(results, {'method', 'condition', 'epsilon', 'csr', 'csr_std', ...
                                 'features', 'paper'})));
    assert([results.paper], [99.19, NaN, 98.87, NaN(1, 5)]);
    assert(all([results.csr] > 90));
    assert_no_reproduction(results, printed);
    assert_written({'coil.csv', 'coil.png', 'coil_reconstructions.png'});
    assert(nnz(fileread('out [1]/coil.csv') == newline()), 1 + 8);
    assert(isequaln(quietly(run), results));
end

function names_stay_text_in_a_csv_file()
    recording = struct('EEGDATA', randn(3, 100, 8), 'LABELS', repmat(1:2, 1, 4), 'srate', 100);
    mpstensor.write_file('eeg/=1+2,"a"_b.mat', recording);
    results = quietly(@experiment_bci, 'eeg', 'Epsilons', 0.9, 'OutputDir', 'out [1]');
    assert({results.method}, {'MPS', 'HOOI', 'TTPCA', 'MPCA', 'R-UMLDA', 'CSP'});
    assert(~isempty(strfind(fileread('out [1]/bci.csv'), 'MPS,"''=1+2,""a""_b",0.9,')));
    assert_written({'bci.csv', 'bci.png'});
end

% The order is the paper's with LDA, and is not with 1-NN.
function faces_tell_the_methods_apart()
    slow();
    [results, printed] = quietly(@experiment_eyfb, data_path('pie'), 'Epsilons', 0.9);
    assert({results(6:10).method}, {'MPS', 'HOOI', 'TTPCA', 'MPCA', 'R-UMLDA'});
    assert([results(6:10).csr], [98.8, 97.9, 97.6, 91.0, 77.6], 0.2);
    assert([results([2, 5]).csr] > results(1).csr);
    assert([results([1, 4]).paper], [94.29, 90.89]);
    assert_no_reproduction(results, printed);
end

function mps_has_the_smaller_error_but_not_by_every_count_the_smaller_entropy()
    slow();
    addpath(project_path('tests', 'bench'));
    data = load_coil(data_path('coil'));
    X = tensor_subset(data.X, holdout_split(data.labels, 0.5, 'Seed', 1));
    curves = quietly(@paper_claims, X, [18, 120]);
    [mps, hosvd, hooi] = curves.models;
    assert([mps.error; hooi.error], [0.330, 0.192; 0.354, 0.223], 1e-3);
    assert([mps.entropy; hosvd.entropy; hooi.entropy], ...
           [0.867, 0.375; 1.137, 0.519; 0.763, 0.383], 1e-3);
end

function eeg_runs_on_a_stand_in()
    [results, printed] = quietly(@experiment_bci, data_path('bci', 'SubC_6chan_2LR_s5.mat'), ...
                                 'Methods', {'MPS', 'CSP'}, 'Epsilons', 0.9);
    assert(results(2).csr, 91, 3);
    assert_no_reproduction(results, printed);
end

function gait_runs_on_the_small_files()
    slow();
    [results, printed] = quietly(@experiment_gait, data_path('gait'), 'Epsilons', 0.9, ...
                                 'Probes', 'A', 'OutputDir', 'out [1]');
    assert({numel(results), results(1).features, results(1).paper}, {5, 220, 70.03});
    assert(results(1).csr > 77.5 && results(1).csr < 83.1); % between no and heavy shrinkage
    assert_no_reproduction(results, printed);
    assert_written({'gait.csv', 'gait.png', 'gait_silhouettes.png'});
end

function timing_says_when_its_data_are_random()
    restore = set_variable('MPSTENSOR_DATA', '');
    [results, printed] = quietly(@experiment_timing, 'Sets', 'bci', 'Repeats', 1, ...
                                 'Methods', {'MPS', 'HOOI', 'MPCA'}, 'OutputDir', 'out [1]');
    assert([results.features], [36, 32, 32]);
    assert(~isempty(strfind(printed, 'random data (62x23x50x60)')));
    assert_written({'timing.csv', 'timing.png'});
end

function missing_data_come_with_advice()
    restore = set_variable('MPSTENSOR_DATA', '');
    for experiment = {@experiment_coil, @experiment_eyfb, @experiment_bci, @experiment_gait}
        assert_refused(experiment{1}, 'noData', 'MPSTENSOR_DATA.*Get ');
        assert_refused(@() experiment{1}('.'), 'noData', 'Get .*\.(png|pgm|mat)');
    end
end

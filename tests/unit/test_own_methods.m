function tests = test_own_methods()
    tests = localfunctions();
end

% Four small sets, and the inputs by which each experiment finds its own.
function calls = small_experiments(seed)
    rand('state', seed);
    [X, labels] = labelled_tensor([6, 5, 3], 3, 8, 2);
    X = uint8(128 + 100 * X / max(abs(X(:))));
    mpstensor.write_file('set.mat', struct('X', X, 'labels', labels, 'poses', repelem(0:7, 3)));
    mpstensor.write_file('eeg.mat', struct('EEGDATA', randn(3, 100, 12), ...
                                           'LABELS', repmat(1:2, 1, 6), 'srate', 100));
    mpstensor.write_file('gait/Gal.mat', struct('fea3D', X(:, :, :, 1:12), 'gnd', labels(1:12)));
    mpstensor.write_file('gait/PrbD.mat', struct('fea3D', X(:, :, :, 13:24), ...
                                                 'gnd', [labels(13:21); 0; 0; 0]));
    calls = {@(varargin) experiment_coil('set.mat', 'Ratios', 0.5, 'Splits', 2, varargin{:})
             @(varargin) experiment_eyfb('set.mat', varargin{:})
             @(varargin) experiment_bci('eeg.mat', varargin{:})
             @(varargin) experiment_gait('gait', 'Probes', 'D', varargin{:})}';
end

function method = own(name, train)
    method = struct('name', name, 'train', train);
end

function project = mps_by_hand(X, epsilon, varargin)
    model = mps_train(X, epsilon, varargin{:});
    project = @(Y) tensor_features(model, Y);
end

function project = raw_entries(X, labels, ~)
    assert(isa(X, 'double') && size(X, 4) == numel(labels));
    project = @(Y) reshape(Y, [], size(Y, 4))';
end

function project = give_up(~, ~, ~)
    project = [];
    error('out of ideas');
end

function every_experiment_takes_every_method()
    slow();
    names = {'MPS', 'HOOI', 'TTPCA', 'MPCA', 'R-UMLDA', 'CSP', 'Raw'};
    methods = {'mps', 'HOOI', 'ttpca', 'MPCA', 'rumlda', 'csp', own('Raw', @raw_entries), 'MPS'};
    for call = small_experiments(1)
        results = quietly(call{1}, 'Methods', methods, 'Epsilons', 0.8);
        assert(unique({results.method}, 'stable'), names);
        assert(all([results.csr] >= 0 & [results.features] >= 1));
    end
    results = quietly(@experiment_timing, '.', 'Sets', 'gait', 'Methods', methods, 'Repeats', 1);
    assert({results.method}, names);
    assert(results(end).features, 90);
end

function an_own_method_is_judged_as_a_loop_by_hand_would_judge_it()
    calls = small_experiments(2);
    result = quietly(calls{1}, 'Methods', own('Raw', @raw_entries), 'Epsilons', 0.8, 'Seed', 4);
    data = load('set.mat');
    F = double(reshape(data.X, 90, []))';
    for split = 2:-1:1
        [train, test] = holdout_split(data.labels, 0.5, 'Seed', 4 + split);
        predicted = knn_predict(knn_train(F(train, :), data.labels(train)), F(test, :));
        rates(split) = success_rate(predicted, data.labels(test));
    end
    assert([result.csr, result.csr_std, result.features, result.paper], ...
           [mean(rates), std(rates), 90, NaN]);
end

% At this epsilon the cores are smaller than any of a range, so the protocol does not cut them.
function the_options_reach_the_decomposition()
    for call = small_experiments(3)
        for options = {{'Left', [1, 3], 'Center', false}, {'Right', [1, 2], 'Center', true}, ...
                       {'Ranks', [3, 2, 2], 'Center', true}}
            given = options{1};
            by_hand = own('By hand', @(X, ~, epsilon) mps_by_hand(X, epsilon, given{:}));
            results = quietly(call{1}, 'Methods', {'MPS', by_hand}, 'Epsilons', 0.3, given{:});
            assert([results(1).csr, results(1).features], [results(2).csr, results(2).features]);
            assert(~isempty(strfind(results(1).note, [given{1} ' = ' mat2str(given{2})])));
        end
    end
end

function a_chain_with_one_side_keeps_as_many_features()
    calls = small_experiments(9);
    X = rand(6, 5, 3, 120);
    mpstensor.write_file('wide.mat', struct('X', X, 'labels', repmat(1:15, 1, 8), ...
                                            'poses', repelem(0:7, 15)));
    for side = {'Left', 'Right'}
        results = quietly(@experiment_eyfb, 'wide.mat', 'Methods', {'MPS', 'TTPCA'}, ...
                          'Epsilons', 0.7, side{1}, []);
        assert(results(1).features > 14 && results(1).features < 90);
        assert(~isempty(strfind(results(1).note, [side{1} ' = []'])));

        result = quietly(calls{1}, 'Methods', 'MPS', 'Epsilons', 1, side{1}, []);
        assert(result.features, 12);
    end
end

function ranks_take_the_place_of_epsilon_and_of_the_published_rate()
    calls = small_experiments(4);
    results = quietly(calls{1}, 'Methods', {'MPS', 'HOOI', 'MPCA'}, 'Ranks', 2);
    assert([results.features; results.epsilon; results.paper], [4, 8, 8; NaN(2, 3)]);

    % No range cuts these cores, and the note follows a row that is renamed.
    results = quietly(calls{4}, 'Methods', {'HOOI', 'MPCA'}, 'Ranks', [5, 4, 3]);
    assert([results.features], [60, 60]);
    results(1).method = 'Tucker';
    assert(~isempty(strfind(tensor_summary(results), 'Tucker has Ranks = [5 4 3].')));

    [~, printed] = quietly(calls{1}, 'Methods', 'HOOI', 'Ranks', 4);
    assert(numel(strfind(printed, 'the ranks are [4 4 3]')), 1);
    assert(warning('query', 'mpstensor:rankClamped').state, 'on');
end

function a_method_that_fails_is_named_and_the_others_are_kept()
    slow();
    faults = {@give_up, 'out of ideas .in .*give_up, line'
              @(X, y, e) 5, 'must give a function handle'
              @(X, y, e) @(Y) reshape(Y, 90, []), 'are a 90x12 double for 12 samples'
              @(X, y, e) @(Y) Y, '6x5x3x12'
              @(X, y, e) @(Y) NaN(12, 2), 'NaN or Inf'
              @(X, y, e) @(Y) 1i * ones(12, 2), 'must be real'
              @(X, y, e) @(Y) reshape(Y, 12, []), 'order of the samples'
              @(X, y, e) @(Y) reshape(Y(1:2, 1:2, :, :), 12, 12), 'order of the samples'
              @(X, y, e) @(Y) reshape(Y, 90, [])' * randn(90, 2), 'from call to call'
              @(X, y, e) @(Y) ones(12, 2 + (sum(X(:)) == sum(Y(:)))), 'features'};
    calls = small_experiments(5);
    alone = quietly(calls{4}, 'Methods', 'MPS', 'Epsilons', [0.7, 0.8]);
    for fault = faults'
        run = @() calls{4}('Methods', {own('Mine', fault{1}), 'MPS'}, 'Epsilons', [0.7, 0.8]);
        [results, printed] = quietly(run);
        assert(numel(regexp(printed, ['warning: Mine failed: [^\n]*' fault{2}])), 1);
        assert([results(1:2).csr], [NaN, NaN]);
        assert(results(3:4), alone);
        assert(~isempty(regexp(tensor_summary(results), 'Mine +failed +failed', 'once')));
    end

    % With figures too, and in the timing.
    methods = {own('Mine', faults{1}), 'MPS'};
    [~] = quietly(calls{1}, 'Methods', methods, 'Epsilons', 0.8, 'OutputDir', 'out');
    results = quietly(@experiment_timing, '.', 'Sets', 'gait', 'Methods', methods, ...
                      'OutputDir', 'out');
    assert(isnan([results.seconds]), [true, false]);
    assert(isfile('out/coil.pdf') && isfile('out/timing.pdf'));
end

function project = at_random(~, ~, ~)
    W = randn(90, 2) + rand(90, 2);
    project = @(Y) reshape(Y, 90, [])' * W;
end

function a_random_method_repeats_and_leaves_the_random_state_alone()
    calls = small_experiments(8);
    run = @() quietly(calls{1}, 'Methods', own('Random', @at_random));
    before = rng();
    first = run();
    [~] = quietly(@experiment_timing, '.', 'Sets', 'gait', 'Methods', own('Random', @at_random));
    assert(rng(), before);
    rng(99);
    assert(run(), first);
end

function bad_methods_and_options_are_refused()
    calls = small_experiments(6);
    mine = own('Mine', @raw_entries);
    cases = {{'Methods', {@raw_entries}}, 'option', 'struct\(''name'''
             {'Methods', {}}, 'option', 'must be one of MPS'
             {'Methods', struct('name', 'Mine')}, 'option', 'struct\(''name'''
             {'Methods', own('Mine', 'raw_entries')}, 'option', 'function handle'
             {'Methods', own(3, @raw_entries)}, 'option', 'must be text'
             {'Methods', own('mps', @raw_entries)}, 'option', 'another name'
             {'Methods', [mine, mine]}, 'option', 'one name'
             {'Methods', {'HOOI', mine}, 'Left', 1}, 'optionConflict', 'is for MPS, TTPCA'
             {'Left', 4}, 'option', 'mode 4'};
    for each = cases'
        assert_refused(@() calls{1}(each{1}{:}), each{2:3});
    end
end

function the_gait_table_says_who_is_not_in_the_gallery()
    calls = small_experiments(7);
    [results, printed] = quietly(calls{4}, 'Methods', 'MPS');
    for text = {printed, tensor_summary(results)}
        assert(numel(strfind(text{1}, 'Probe D holds people who are not in the gallery: 25 %')), 1);
    end
end

function a_fit_passes_the_options_on()
    [X, labels] = labelled_tensor([7, 6, 3], 3, 12, 0.5);
    options = {'Left', [3, 1], 'Ranks', [2, 4, 3], 'Center', false};
    fit = quiet_fit(X, labels, options{:});
    assert_same_model(fit.model, mps_train(X, options{:}), 1e-9);
    assert({fit.members, fit.settings.features}, {cell(1, 0), 12});
    assert(quiet_fit(X, labels, 'Right', [2, 1], 'Method', 'ttpca').model.right, [2, 1]);
    assert(quiet_fit(X, labels, 'Left', []).model.right, mps_train(X, 'Left', []).right);
    assert(quiet_fit(X, labels, 'Ranks', [3, 2, 2], 'Method', 'hooi').model.ranks, [3, 2, 2]);
    assert(quiet_fit(X, labels, 'Ranks', 2, 'Method', 'mpca').model.ranks, [2, 2, 2]);
    fit = quiet_fit(X, labels, 'Ranks', 2, 'Task', 'regression');
    assert(fit.members{1}.model.ranks, [2, 2, 2]);

    [~, printed] = quietly(@quiet_fit, X, labels, 'Ranks', 4, 'Method', 'hooi');
    assert(numel(strfind(printed, 'the ranks are [4 4 3]')), 1);
    assert_refused(@() tensor_fit(X, labels, 'Left', 1, 'Method', 'hooi'), 'optionConflict', 'MPS');
    assert_refused(@() tensor_fit(X, labels, 'Ranks', 2, 'Epsilon', 0.9), 'optionConflict', 'one');
    assert_refused(@() tensor_fit(X + 1i * X, labels, 'Left', 1), 'optionConflict', 'complex');
end

% The classes differ only in their variance, which a plain MPS cannot see.
function a_fit_says_when_its_winners_do_not_use_the_options()
    randn('state', 1);
    labels = repelem([1; 2], 20);
    X = randn(4, 64, 40);
    X(1, :, labels == 2) = 3 * X(1, :, labels == 2);
    for rivals = {{'Lift', 'auto'}, {'Lift', {'none', 'quantiles'}}, {'Method', {'mps', 'csp'}}}
        assert_warns(@() quiet_fit(X, labels, 'Ranks', 1, rivals{1}{:}), 'optionUnused', ...
                     '''Ranks'' does not apply to .* [1-9]\d* % of');
    end
end

function the_pie_faces_serve_only_where_yales_are_absent()
    faces = @(value) struct('X', repmat(uint8(value), [3, 3, 2, 4]), 'labels', [1; 1; 2; 2], ...
                            'poses', [0; 1; 0; 1]);
    mpstensor.write_file('faces/pie.mat', faces(1));
    assert(load_eyfb('faces').X(1), uint8(1));
    mpstensor.write_file('faces/deeper/yale.mat', faces(2));
    assert(load_eyfb('faces').X(1), uint8(2));
end

function with_lifts_the_options_go_where_the_help_says()
    [X, labels] = labelled_tensor([8, 8], 3, 12, 0.5);
    fit = quiet_fit(X, labels, 'Lift', 'gradients', 'Ranks', [3, 4, 2], 'Left', [1, 2], 'Right', 3);
    assert({fit.members{1}.model.ranks, fit.members{1}.model.left}, {[3, 4, 2], [1, 2]});
    fit = quietly(@quiet_fit, X, labels, 'Lift', 'auto', 'Ranks', [3, 4], 'Left', 2, 'Right', 1);
    assert({fit.model.ranks, fit.model.left}, {[3, 4], 2});

    % Ridge regression would win here, and has no decomposition.
    fit = quiet_fit(X, squeeze(X(1, 1, :)), 'Task', 'regression', 'Ranks', 2);
    assert(cellfun(@(member) isequal(member.model.ranks, [2, 2]), fit.members));
    for options = {{'Classifier', 'linear'}, {'Lift', 'quantiles'}}
        assert_refused(@() tensor_fit(X, labels, 'Ranks', 2, options{1}{:}), 'optionConflict', ...
                       'no decomposition');
    end
end

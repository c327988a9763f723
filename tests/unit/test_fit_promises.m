function tests = test_fit_promises()
    tests = localfunctions();
end

%% Compact fits

% Spectra with a peak as high as each amount, on a drifting baseline.
function [X, amounts] = some_spectra(count, point_count)
    places = linspace(1, 60, point_count)';
    amounts = rand(count, 1);
    X = exp(-(places - 25).^2 / 40) * amounts' + exp(-(places - 35).^2 / 60) * rand(1, count) + ...
        places / 300 * randn(1, count) + randn(point_count, count) / 100;
end

% The same information, told in ways that should not matter.
function X = disguised(X, way)
    sizes = size(X);
    X = reshape(X, [], sizes(end));
    switch way
        case 'units'
            X = X .* logspace(-3, 3, rows(X))';
        case 'offset'
            X = X + 1e7;
        case 'hidden offset' % in a direction in which no sample varies
            X = X - mean(X, 1) + 1e7;
        case 'wild column'
            X(3, :) = 1e5 * randn(1, columns(X));
        case 'constant column'
            X(3, :) = 1e9;
        case 'tiny'
            X = X * 1e-30;
    end
    X = reshape(X, sizes);
end

% Trains on the first half, and compares the whole and the compact fit on the other.
function check_compact(X, truth, way, varargin)
    X = disguised(X, way);
    is_test = (1:numel(truth)) > numel(truth) / 2;
    fit = quietly(@quiet_fit, tensor_subset(X, ~is_test), truth(~is_test), varargin{:});
    compare_on(fit, tensor_subset(X, is_test), truth(is_test), ...
               [way ': ' strjoin(varargin(cellfun(@ischar, varargin)))]);
end

% Without the warnings of strange samples.
function [labels, scores] = answers(varargin)
    evalc('[labels, scores] = tensor_predict(varargin{:});');
end

function compare_on(fit, Y, truth, name)
    small = tensor_compact(fit);
    if isempty(fit.classes)
        [whole, bounds] = answers(fit, Y, 'Coverage', 0.8);
        [values, small_bounds] = answers(small, Y, 'Coverage', 0.8);
        change = norm(values - whole) / norm(whole - truth);
        assert(change < 0.2, '%s: the values moved by %.3g of the error', name, change);
        assert(diff(small_bounds, 1, 3), diff(bounds, 1, 3), -1e-6);
    else
        [~, whole] = answers(fit, Y);
        [~, scores] = answers(small, Y);
        change = mean(sum(abs(scores - whole), 2)) / 2;
        assert(change < 0.025, '%s: the scores moved by %.3g', name, change);
    end
    change = mean(abs(quietly(@tensor_novelty, small, Y) - quietly(@tensor_novelty, fit, Y)));
    assert(change < 0.06, '%s: novelty moved by %.3g', name, change);
end

function ways = all_ways()
    ways = {'plain', 'units', 'offset', 'hidden offset', 'wild column', 'constant column', 'tiny'};
end

function a_compact_fit_answers_as_the_whole_one_in_any_units()
    slow();
    [X, amounts] = some_spectra(120, 80);
    for way = all_ways()
        check_compact(X, amounts, way{1}, 'Task', 'regression', 'Lift', 'none', 'Effort', 'quick');
    end
    [X, amounts] = some_spectra(200, 30);
    labels = amounts + randn(size(amounts)) / 10 > 0.5;
    for way = {'units', 'offset', 'wild column'}
        check_compact(X, labels, way{1}, 'Lift', 'none', 'Effort', 'quick');
        check_compact(X, labels, way{1}, 'Classifier', 'lda', 'Epsilon', 1, 'Features', 30);
    end
end

function every_predictor_and_method_stays_true_when_compact()
    slow();
    [X, amounts] = some_spectra(300, 240);
    labels = ceil(3 * min(max(amounts + randn(size(amounts)) / 10, 0.01), 1));
    for way = all_ways()
        for predictor = mpstensor.internal.plugins('predictors')
            options = {'Classifier', predictor.name, 'Lift', 'none', 'Effort', 'quick'};
            check_compact(X, labels, way{1}, options{:});
            if predictor.does_regression
                check_compact(X, exp(6 * amounts), way{1}, options{:}, 'Task', 'regression');
            end
        end
        for method = {'hooi', 'mpca', 'ttpca'}
            check_compact(reshape(X, 4, 60, []), labels, way{1}, 'Method', method{1}, ...
                          'Epsilon', 0.99, 'Features', 32);
        end
    end
end

function every_lift_stays_true_when_compact()
    slow();
    [X, amounts] = some_spectra(120, 2 * 12 * 12);
    labels = amounts + randn(size(amounts)) / 10 > 0.5;
    for kind = mpstensor.internal.plugins('lifts')
        shapes = {[3, 96], [8, 12, 3], [2, 144], [3, 4, 24]};
        shape = shapes(cellfun(@(sizes) isempty(kind.objection(sizes)), shapes));
        samples = reshape(X, [shape{1}, numel(labels)]);
        for way = {'units', 'offset', 'constant column'}
            options = {'Lift', kind.name, 'Effort', 'quick'};
            if strcmp(kind.name, 'network')
                options = [options, {'Network', tiny_network('tiny')}];
            end
            check_compact(samples, labels, way{1}, options{:});
            check_compact(samples, amounts, way{1}, options{:}, 'Task', 'regression', ...
                          'Classifier', 'linear');
        end
    end
end

function a_compact_fit_of_measurements_keeps_its_rate()
    slow();
    data = load(data_path('tables', 'breast_cancer.mat'));
    is_test = mod(1:numel(data.labels), 3) == 1;
    fit = quiet_fit(data.X(:, ~is_test), data.labels(~is_test));
    compare_on(fit, data.X(:, is_test), data.labels(is_test), 'breast cancer');
    predicted = answers(tensor_compact(fit), data.X(:, is_test));
    assert(success_rate(predicted, data.labels(is_test)) > 94);
end

%% Units

function a_line_is_found_in_any_units()
    F = randn(300, 5);
    y = sum(F, 2) + randn(300, 1) / 100;
    for units = {logspace(-3, 3, 5), logspace(-100, 100, 5), [1, 1, 1, 1, 1e-9]}
        for target_unit = [1, 1e160, 1e-200]
            G = (F + 100) .* units{1};
            clf = linear_train(G(1:100, :), target_unit * y(1:100), 'Task', 'regression');
            assert(linear_predict(clf, G(101:end, :)) / target_unit, y(101:end), 0.05);
        end
    end

    % Each of several targets may have its own unit.
    units = [1e160, 1e-300];
    clf = linear_train(F(1:100, :), y(1:100) .* units, 'Task', 'regression');
    assert(linear_predict(clf, F(101:end, :)) ./ units, [y(101:end), y(101:end)], 0.05);
end

function classifiers_that_choose_their_settings_take_any_units()
    F = randn(500, 5);
    labels = sum(F, 2) > 0;
    G = F .* logspace(-3, 3, 5) + 7;
    for name = {'lda', 'linear', 'kernel'}
        [train, predict] = deal(str2func([name{1} '_train']), str2func([name{1} '_predict']));
        clf = train(G(1:200, :), labels(1:200));
        rates = [success_rate(predict(train(F(1:200, :), labels(1:200)), F(201:end, :)), ...
                              labels(201:end)), ...
                 success_rate(predict(clf, G(201:end, :)), labels(201:end))];
        assert(rates(2) > rates(1) - 2, '%s: %s', name{1}, mat2str(rates));
        assert(~isempty(strfind(tensor_summary(clf), 'standardised')));
    end
end

% As in a core: the first features hold the signal, and the many small ones are noise.
function features_of_one_unit_are_left_as_they_are()
    F = randn(60, 40) .* logspace(0, -4, 40);
    y = F(:, 1) + F(:, 2) + randn(60, 1) / 5;
    clf = linear_train(F, y, 'Task', 'regression');
    centred = F - mean(F, 1);
    assert_near(clf.weights, (centred' * centred + clf.ridge * eye(40)) \ (centred' * y), 1e-8);
    assert(~isfield(lda_train(F, y > 0), 'is_standardised'));
    assert(isscalar(kernel_train(F, y > 0).scale));
end

function a_fit_finds_a_line_in_any_units()
    F = randn(12, 160);
    y = sum(F, 1)' + randn(160, 1) / 100;
    for each = {12, 1e160; 12, 1e-300; [3, 4], 1; [2, 3, 2], 1}'
        X = reshape(F .* logspace(-3, 3, 12)', [each{1}, 160]);
        fit = quiet_fit(tensor_subset(X, 1:80), each{2} * y(1:80), 'Task', 'regression', ...
                        'Effort', 'quick');
        predicted = answers(fit, tensor_subset(X, 81:160));
        assert(std(predicted / each{2} - y(81:160)) < 0.015);
    end
end

%% Silence

function [sounds, labels] = some_tones(count)
    labels = mod((1:count)', 2);
    for k = count:-1:1
        sounds{k} = sin(2 * pi * 440 * (1 + labels(k)) * (1:3000) / 8000 + 7 * rand()) + ...
                    randn(1, 3000) / 20;
    end
end

function sounds = padded(sounds, before, after)
    sounds = cellfun(@(sound) {[zeros(rows(sound), before), sound, zeros(rows(sound), after)]}, ...
                     sounds);
end

function silence_round_a_sound_changes_no_answer()
    [sounds, labels] = some_tones(24);
    train = @(sounds) quiet_fit(sounds, labels(1:12), 'Rate', 8000, 'Effort', 'quick');
    fit = train(sounds(1:12));
    [predicted, scores] = tensor_predict(fit, sounds(13:end));
    assert(predicted, labels(13:end));
    for each = {fit, train(padded(sounds(1:12), 500, 8000))}
        for silence = [0, 0; 0, 8000; 8000, 0]'
            Y = padded(sounds(13:end), silence(1), silence(2));
            assert(nthargout(2, @tensor_predict, each{1}, Y), scores, 1e-9);
        end
    end
    assert(size(answers(fit, {zeros(1, 900)})), [1, 1]);
end

function a_sound_may_lie_anywhere_in_a_silent_array()
    [sounds, labels] = some_tones(24);
    as_array = @(sounds) cat(1, sounds{:})';
    fit = quiet_fit(as_array(padded(sounds(1:12), 0, 8000)), labels(1:12), 'Rate', 8000);
    for before = [0, 3000, 8000]
        Y = as_array(padded(sounds(13:end), before, 8000 - before));
        assert(tensor_predict(fit, Y), labels(13:end));
    end
end

function sound_files_may_end_in_silence()
    [sounds, labels] = some_tones(16);
    names = {'low'; 'high'};
    cellfun(@(name) mkdir(fullfile('train', name)), names);
    mkdir('new');
    for k = 1:16
        stereo = [sounds{k}; sounds{k}]' / 2;
        audiowrite(sprintf('train/%s/%d.wav', names{1 + labels(k)}, k), stereo, 8000);
        audiowrite(sprintf('new/%02d.wav', k), [zeros(4000, 2); stereo; zeros(8000, 2)], 8000);
    end
    fit = quiet_fit('train', 'Effort', 'quick');
    [predicted, scores] = answers(fit, 'new');
    assert(predicted, names(1 + labels));
    assert(sort(scores), sort(nthargout(2, @answers, fit, 'train')), 1e-9);
end

%% Fits that are kept ready

function count = checks_during(fits, sample)
    profile('clear');
    profile('on');
    cellfun(@(fit) {tensor_predict(fit, sample)}, fits);
    profile('off');
    calls = profile('info').FunctionTable;
    count = sum([calls(~cellfun('isempty', regexp({calls.FunctionName}, 'check_fit$'))).NumCalls]);
end

function a_few_fits_are_kept_ready_but_not_many_or_large_ones()
    X = randn(6, 40);
    fit = quiet_fit(X, X(1, :) > 0, 'Classifier', 'lda', 'Features', 6);
    variant = @(k) setfield(fit, 'class_factors', [1, 1 + k / 10]);
    few = {variant(1), variant(2), tensor_compact(variant(3))};
    checks_during(few, X(:, 1));
    assert(checks_during([few, few], X(:, 1)), 0);
    odds = cellfun(@(each) nthargout(2, @tensor_predict, each, 0 * X(:, 1)) * [0; 1], few);
    assert(all(diff(odds) > 0));

    checks_during(arrayfun(@(k) {variant(k)}, 4:12), X(:, 1));
    assert(checks_during(few(1), X(:, 1)), 1);

    % The latest is kept whatever its size, and goes as soon as another comes.
    large = setfield(fit, 'ballast', zeros(2.6e8, 1, 'uint8'));
    assert(checks_during({large, large, few{2}, large}, X(:, 1)), 3);
    checks_during(few(2), X(:, 1));
end

%% MATLAB

function lint_finds_functions_that_only_octave_has()
    skip_unless(system('python3 --version >/dev/null 2>&1') == 0, 'python3');
    mkdir('inst/+mpstensor');
    lines = {'function y = f(rows, x)'
             '    % printf, in a comment'
             '    [index, y] = deal(rows(1), ''puts'');'
             '    if mpstensor.is_octave()'
             '        fflush(h());'
             '    else'
             '        y = columns(x.lookup) + index;'
             '    end'
             '    y = cellfun(@sumsq, chol2inv(y));'
             '    if ~mpstensor.is_octave()'
             '        return'
             '    end'
             '    unlink(x);'
             'end'
             'function y = h()'
             '    y = stdout;'
             'end'
             'function y = g(x)'
             '    y = rows(x) == 2;'
             'end'};
    file = fopen('inst/f.m', 'w');
    fprintf(file, '%s\n', lines{:});
    fclose(file);
    [status, text] = system(sprintf('python3 "%s" 2>&1', project_path('.ci', 'check_layout.py')));
    assert(status, 1);
    assert(regexp(text, '(?<=calls )\w+', 'match'), {'chol2inv', 'columns', 'sumsq', 'rows'});
end

function tests = test_prompt()
    tests = localfunctions();
end

function a_fits_features_are_what_its_classifiers_see()
    [X, labels] = labelled_tensor([8, 8], 3, 10, 1);
    Y = decaying_tensor([8, 8, 20]);
    plain = quiet_fit(X, labels, 'Classifier', 'whitened');
    assert_near(tensor_features(plain, Y), tensor_features(plain.model, Y) * plain.whitening, ...
                1e-12);

    fit = quiet_fit(X, labels, 'Lift', {'gradients', 'patches'});
    by_hand = @(member) ...
        tensor_features(member.model, lift_apply(member.lift, Y))(:, member.columns) * member.basis;
    F = tensor_features(fit, Y);
    assert_near(F, cell2mat(cellfun(by_hand, fit.members, 'UniformOutput', false)), 1e-9);
    assert(tensor_features(fit, permute(Y, [3, 1, 2]), 'SampleDim', 1), F);
    assert(size(tensor_features(fit, zeros(8, 8, 0))), [0, size(F, 2)]);
end

function many_samples_get_the_answers_that_few_would()
    [X, index] = labelled_tensor([4, 3], 3, 400, 1);
    labels = cellstr(char('a' + index));
    fit = quiet_fit(X(:, :, 1:60), labels(1:60));
    [predicted, scores] = tensor_predict(fit, X);
    novelty = tensor_novelty(fit, X);
    for rows = {1:20, 505:520, 1181:1200}
        [own, own_scores] = tensor_predict(fit, X(:, :, rows{1}));
        assert({own, own_scores}, {predicted(rows{1}), scores(rows{1}, :)}, 1e-9);
        assert(tensor_novelty(fit, X(:, :, rows{1})), novelty(rows{1}), 0.02);
    end
end

function leave(folder, warnings)
    rmpath(folder);
    warning(warnings);
end

% A stand-in for toc makes all work seem long.
function long_work_shows_progress_unless_told_not_to()
    [X, labels] = labelled_tensor([128, 128], 2, 40, 1);
    fit = quiet_fit(X, labels, 'Classifier', 'lda', 'Ranks', 2, 'Center', true);
    source = tensor_source(@(i) X(:, :, i), 2);
    calls = {@(varargin) tensor_predict(fit, X, varargin{:}), 'samples: 64 of 80'
             @(varargin) tensor_novelty(fit, X, varargin{:}), 'samples: 64 of 80'
             @(varargin) tensor_evaluate(fit, X + 1, labels, varargin{:}), 'samples: 64 of 80'
             @(varargin) tensor_features(fit, X, varargin{:}), 'samples: 64 of 80'
             @(varargin) tensor_features(fit, source, varargin{:}), 'batches: 1 of 2'};

    folder = fullfile(pwd(), 'clock');
    mpstensor.write_file(fullfile(folder, 'toc.m'), sprintf('function s = toc(~)\ns = 3;\nend'));
    warnings = warning('off', 'Octave:shadowed-function');
    addpath(folder);
    restore = onCleanup(@() leave(folder, warnings));
    for call = calls'
        [~, printed] = quietly(call{1});
        assert(strtok(printed, ','), call{2});
        [~, printed] = quietly(call{1}, 'Verbose', false);
        assert(isempty(strfind(printed, call{2})));
    end
end

function a_printed_fit_ends_with_advice()
    fit = quiet_fit(rand(3, 8), mod(1:8, 2), 'Classifier', 'lda', 'Features', 2);
    assert(~isempty(regexp(evalc('fit'), 'struct_levels_to_print\(0\)[^\n]*\s*$', 'once')));
end

function a_warning_lists_many_ranks()
    X = rand([repmat(2, 1, 16), 2]);
    assert_warns(@() mps_train(X, 'Ranks', repmat(9, 1, 16)), 'rankClamped', ...
                 'is \[(9 ){15}9\].*are \[2 4 8( 9){10} 8 4 2\]');
end

function the_demo_of_trains_hides_nothing()
    assert(~isempty(test('tensor_train', 'grabdemo')));
    trains = cellfun(@tensor_train, {magic(3)}, 'UniformOutput', false);
    assert(full(trains{1}), magic(3), 1e-12);
    mpstensor.write_file('tensor_train.mat', struct('x', 1));
    assert(load('tensor_train'), struct('x', 1));
end

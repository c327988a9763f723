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

function rows = after_a_wait(~, Y)
    pause(2.1 * (Y(1) == 1));
    rows = Y(:);
end

function long_work_shows_progress_unless_told_not_to()
    slow();
    fit.input.sample_size = 1;
    [rows, printed] = quietly(@mpstensor.pipeline.in_parts, @after_a_wait, fit, 1:600, true);
    assert(rows, (1:600)');
    assert(strncmp(printed, 'samples: 512 of 600', 19));
    [~, printed] = quietly(@mpstensor.pipeline.in_parts, @after_a_wait, fit, 1:600, false);
    assert(printed, '');

    source = tensor_source(@(i) after_a_wait([], [i; 2; 3]), 2);
    fit = quiet_fit(4 * rand(3, 8), mod(1:8, 2), 'Classifier', 'lda');
    [~, printed] = quietly(@tensor_features, fit, source);
    assert(strncmp(printed, 'batches: 1 of 2', 15));
    [~, printed] = quietly(@tensor_features, fit, source, 'Verbose', false);
    assert(printed, '');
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

function the_demo_of_trains_does_not_hide_their_constructor()
    assert(~isempty(test('tensor_train', 'grabdemo')));
    trains = cellfun(@tensor_train, {magic(3)}, 'UniformOutput', false);
    assert(full(trains{1}), magic(3), 1e-12);
end

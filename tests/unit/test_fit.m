function tests = test_fit()
    tests = localfunctions();
end

function the_search_beats_raw_pixels_on_real_images()
    slow();
    data = load(project_path('inst', 'data', 'fashion_mnist.mat'));
    fit = quiet_fit(data.X, data.labels);
    pixels = @(X) reshape(X, 784, [])';
    raw = knn_predict(knn_train(pixels(data.X), data.labels), pixels(data.test_X));
    assert(success_rate(tensor_predict(fit, data.test_X), data.test_labels) > ...
           success_rate(raw, data.test_labels));
    assert(unique({fit.table.classifier}), {'knn', 'lda', 'whitened'});
    assert(max([fit.table.validated]), 1500);
end

function the_search_beats_the_paper_on_gait()
    slow();
    data = load_gait(data_path('gait'), 'Probes', 'ACD');
    fit = quiet_fit(data.X, data.labels);
    % Probe D walks on other ground, which the novelty warning notices.
    rates = arrayfun(@(p) success_rate(quietly(@tensor_predict, fit, p.X), p.labels), data.probes);
    assert(all(rates > [77.75, 44.40, 23.84]));
end

function shuffled_labels_give_chance()
    slow();
    [X, labels] = labelled_tensor([8, 8], 4, 60, 0.5);
    options = {'Folds', 3, 'Verbose', false, 'Method', {'mps', 'mpca', 'rumlda'}, 'Features', 8};
    assert(tensor_crossval(X, labels, options{:}).accuracy > 90);
    result = quietly(@tensor_crossval, X, labels(randperm(240)), options{:});
    assert(result.accuracy, 25, 3 * 100 * sqrt(0.25 * 0.75 / 240));
    assert(sum(result.confusion, 2), repmat(60, 4, 1));
    assert(100 * trace(result.confusion) / 240, result.accuracy, 1e-12);
end

function groups_stay_in_one_fold()
    [X, person] = labelled_tensor([6, 6], 40, 4, 0.05);
    labels = mod(person, 2);
    options = {'Classifier', 'knn', 'Epsilon', 0.9, 'K', 1, 'Verbose', false};
    assert(quietly(@tensor_crossval, X, labels, options{:}).accuracy > 95);
    result = quietly(@tensor_crossval, X, labels, options{:}, 'Groups', person);
    assert(accumarray(person, result.fold, [], @(folds) numel(unique(folds))), ones(40, 1));
    assert(result.accuracy < 75);
    assert(max([quietly(@quiet_fit, X, labels, options{:}, 'Groups', person).table.accuracy]) < 80);
end

function validation_is_what_the_public_functions_give()
    slow();
    [X, labels] = labelled_tensor([7, 6], 3, 20, 2.5);
    groups = repelem((1:2)', 30);
    fit = quiet_fit(X, labels, 'Groups', groups, 'Epsilon', 0.9, 'Features', 12, 'K', [1, 3], ...
                    'Classifier', {'lda', 'whitened', 'knn'}, 'Center', true);
    for row = fit.table'
        fixed = {'Epsilon', 0.9, 'Features', 12, 'Center', true, 'Classifier', row.classifier, ...
                 'K', row.k(~isnan(row.k)), 'Distance', row.distance, ...
                 'Shrinkage', row.shrinkage(~isnan(row.shrinkage))};
        assert(tensor_crossval(X, labels, 'Groups', groups, fixed{:}).accuracy, row.accuracy, 1e-9);
    end
end

function any_setting_can_be_fixed()
    [X, labels] = labelled_tensor([7, 6], 3, 8, 0.5);
    fit = quiet_fit(X, labels, 'epsilon', 0.99, 'CoreSize', [3, 2], 'Center', false, ...
                    'Classifier', 'whitened', 'Shrinkage', 0.2, 'Distance', 'cosine', 'K', 3);
    assert(fit.settings, struct('method', 'mps', 'epsilon', 0.99, 'center', false, ...
                                'features', 6, 'classifier', 'whitened', 'shrinkage', 0.2, ...
                                'distance', 'cosine', 'k', 3, 'core_size', [3, 2]));
    assert({fit.model.mean, fit.classifier.k, size(fit.whitening)}, {[], 3, [6, 6]});
end

function the_summary_says_which_option_left_the_lifts_out()
    [X, labels] = labelled_tensor([7, 6], 2, 6, 0.5);
    fixed = {'Shrinkage', 0.2, 'Features', 4};
    text = tensor_summary(quiet_fit(X, labels, fixed{:}));
    assert(~isempty(regexp(text, 'left out +every lift, since giving .Features. and .Shrink', ...
                           'once')));
    text = tensor_summary(quiet_fit(X, labels, fixed{:}, 'Lift', 'auto'));
    assert(isempty(strfind(text, 'left out')));
end

function a_figure_of_a_fit_says_that_it_shows_the_plain_pipeline()
    [X, labels] = labelled_tensor([7, 6], 2, 6, 0.5);
    fit = quiet_fit(X, labels, 'Classifier', 'kernel');
    caption = 'The fit''s plain pipeline, which has no lift and no weight in its predictions';
    assert(isscalar(findobj(plot_spectrum(fit), 'string', caption)));
    assert(isscalar(findobj(plot_reconstruction(fit, X), 'string', caption)));
    of_numbers = quiet_fit(X, labels, 'Task', 'regression', 'Effort', 'quick');
    assert_refused(@() plot_spectrum(of_numbers), 'model', 'fit of numbers has no plain');
end

function every_method_fits()
    slow();
    [X, labels] = labelled_tensor([5, 30], 2, 20, 0.3);
    methods = {'mps', 'hooi', 'mpca', 'ttpca', 'rumlda', 'csp'};
    for method = methods
        fit = quiet_fit(X(:, :, 1:20), labels(1:20), 'Method', method{1});
        assert(fit.model.method, method{1});
        assert(success_rate(tensor_predict(fit, X(:, :, 21:40)), labels(21:40)) >= 90);
    end
    fit = quiet_fit(X, labels, 'Method', 'all', 'Folds', 2);
    assert(unique({fit.table.method}), sort(methods));
end

function very_few_samples_a_class_are_enough()
    for each = 1:2
        [X, labels] = labelled_tensor([6, 5, 3], 5, each + 1, 0.1);
        train = 1:5 * each;
        assert(tensor_predict(quiet_fit(X(:, :, :, train), labels(train)), X), labels);
    end
    assert(tensor_crossval(X(:, :, :, train), labels(train), 'Verbose', false).accuracy, 100);
end

function odd_data_give_finite_scores()
    labels = {'a'; 'b'; 'a'; 'b'; 'a'; 'b'};
    for data = {zeros(3, 3, 6), rand(1, 6), rand(7, 6) > 0.5, int16(99 * randn(1, 4, 1, 6)), ...
                1e200 * rand(3, 3, 6), 1e-200 * rand(3, 3, 6), sprand(5, 6, 0.5)}
        [predicted, scores] = tensor_predict(quietly(@quiet_fit, data{1}, labels), data{1});
        assert(iscellstr(predicted));
        assert(sum(scores, 2), ones(6, 1), 1e-12);
    end
end

function the_fit_depends_on_its_seed_alone()
    [X, labels] = labelled_tensor([6, 5], 3, 10, 2);
    state = rand('state');
    fit = quiet_fit(X, labels, 'Seed', 4);
    assert(rand('state'), state);
    turned = quiet_fit(permute(X, [3, 1, 2]), labels, 'Seed', 4, 'SampleDim', 1);
    turned.input.sample_dim = [];
    assert(isequaln(turned, fit));
    assert(~isequaln(quiet_fit(X, labels, 'Seed', 5).table, fit.table));
    assert(tensor_predict(fit, zeros(6, 5, 0)), zeros(0, 1));
end

function summaries_and_plots_take_every_model()
    slow();
    [X, labels] = labelled_tensor([5, 30], 2, 10, 0.3);
    trainers = [all_trainers(), {@quiet_fit}];
    for i = 1:numel(trainers)
        model = trainers{i}(X, labels);
        assert(~isempty(regexp(tensor_summary(model), 'features +\d+\ncompression +\d', 'once')));
        if ~any(i == [5, 6])
            assert(numel(findobj(plot_spectrum(model), 'type', 'axes', 'tag', '')), 2);
            assert(numel(findobj(plot_reconstruction(model, X), 'type', 'image')), 1);
        end
    end
end

function text_in_a_figure_stays_text()
    handle = plot_confusion({'a_1', 'b^2'}, {'a_1', 'a_1'});
    assert(get(findobj(handle, 'string', 'a_1'), 'interpreter'), {'none'; 'none'});
    handle = plot_confusion({'"', '`echo > made`'}, {'\', 'a'});
    mpstensor.save_figure(handle, 'it''s a [figure].png');
    assert(~isfile('made'));
    assert(size(imread('it''s a [figure].png'), 2) > 400);
end

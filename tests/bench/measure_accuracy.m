function measure_accuracy(sets)
    % The figures of doc/accuracy.md: tensor_fit with no options, beside 1-NN on raw pixels.
    if nargin < 1
        sets = {'coil', 'gait', 'fashion'};
    end
    fprintf('%-22s %10s %10s %9s %8s %10s\n', '', 'tensor_fit', 'raw 1-NN', 'features', ...
            'fit (s)', 'test (s)');
    for name = sets
        try
            feval(['measure_' name{1}]);
        catch failure
            if ~strcmp(failure.identifier, 'mpstensor:noData')
                rethrow(failure);
            end
            fprintf('%s\n', failure.message);
        end
    end
end

function measure_coil()
    data = load_coil();
    part = @(which) struct('X', data.X(:, :, :, which), 'labels', data.labels(which));
    for r = [0.5, 0.8, 0.9, 0.95]
        figures = zeros(10, 5);
        for split = 1:10
            [train, test] = holdout_split(data.labels, r, 'Seed', split);
            figures(split, :) = compare(part(train), part(test));
        end
        print_row(sprintf('COIL-100, r = %g %%', 100 * r), mean(figures));
    end
end

function measure_gait()
    data = load_gait([], 'Probes', 'ACDF');
    figures = compare(data, data.probes);
    for i = 1:numel(data.probes)
        print_row(['Gait 32x22x10, probe ' data.probes(i).name], figures(i, :));
    end
end

function measure_fashion()
    [train.X, train.labels] = read_fashion('train');
    [test.X, test.labels] = read_fashion('t10k');
    print_row('Fashion-MNIST', compare(train, test));
end

function figures = compare(train, tests)
    pixels = @(part) reshape(part.X, [], numel(part.labels))';
    raw = knn_train(pixels(train), train.labels);
    start = tic();
    fit = tensor_fit(train.X, train.labels, 'Verbose', false);
    fit_seconds = toc(start);
    figures = zeros(numel(tests), 5);
    for i = 1:numel(tests)
        start = tic();
        predicted = tensor_predict(fit, tests(i).X);
        test_seconds = toc(start);
        figures(i, :) = [success_rate(predicted, tests(i).labels), ...
                         success_rate(knn_predict(raw, pixels(tests(i))), tests(i).labels), ...
                         fit.settings.features, fit_seconds, test_seconds];
    end
end

function print_row(name, figures)
    fprintf('%-22s %10.2f %10.2f %9.0f %8.1f %10.1f\n', name, figures);
end

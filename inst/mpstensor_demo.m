function results = mpstensor_demo(varargin)
    % MPSTENSOR_DEMO  Compress and classify 2,000 photographs of clothes that ship with the package.
    %
    %   mpstensor_demo()
    %   results = mpstensor_demo(name, value, ...)
    %
    % Trains on 1,500 images of Fashion-MNIST and tests on 500 others. Prints the features,
    % size, accuracy and time of tensor_fit beside plain MPS and raw pixels, and some of its
    % predictions. It writes two figures: mpstensor_demo.png has those predictions, mistakes and
    % all, and mpstensor_demo_mps.png what MPS keeps of each garment. `results` holds the table.
    %
    % Options:
    %   'OutputDir'  The folder for the figures (the current one).
    %
    % Example:
    %   mpstensor_demo('OutputDir', tempname());
    %
    % See also tensor_fit, mps_train, load_tensors.
    options = mpstensor.parse_options(varargin, {'OutputDir', pwd(), 'text'});
    epsilon = 0.7;
    data = load(fullfile(fileparts(mfilename('fullpath')), 'data', 'fashion_mnist.mat'));
    fprintf('Fashion-MNIST (Zalando Research): %d training and %d test images of %s\n', ...
            numel(data.labels), numel(data.test_labels), mpstensor.size_text(size(data.X, 1:2)));
    fprintf('Classes: %s\n\n', strjoin(unique(data.labels)', ', '));

    % Three ways, from the plainest to the best.
    fprintf('%-28s %9s %10s %9s %8s\n', '', 'features', 'size', 'accuracy', 'time');
    table = [try_method('raw pixels, 1-NN', @raw_pixels, data)
             try_method(sprintf('MPS at epsilon %g, 1-NN', epsilon), ...
                        @(data) plain_mps(data, epsilon), data)];
    searched = @(data) predict_by(tensor_fit(data.X, data.labels, 'Verbose', false), data);
    [table(3), predicted, fit] = try_method('tensor_fit, with its search', searched, data);
    try_method('the same by tensor_compact', @(data) predict_by(tensor_compact(fit), data), data);
    [~, report] = tensor_compress(data.X, 0.1);
    fprintf('\nThe training images take %s, or %s by tensor_compress at an error of 10 %%.\n', ...
            mpstensor.report.bytes_text(numel(data.X)), mpstensor.report.bytes_text(report.bytes));

    % Seven right answers and three mistakes, of different classes.
    is_right = strcmp(predicted, data.test_labels);
    shown = [first_of_classes(data.test_labels, is_right, 7), ...
             first_of_classes(data.test_labels, ~is_right, 3)];
    fprintf('\n%-12s %-12s %s\n', 'test image', 'predicted', 'true');
    for k = shown
        fprintf('%-12d %-12s %s\n', k, predicted{k}, data.test_labels{k});
    end

    fprintf('\n');
    prefix = [options.OutputDir filesep 'mpstensor_demo'];
    write(@() draw_predictions(data, predicted, shown), [prefix '.png'], 'These predictions');
    write(@() plot_reconstruction(mps_train(data.X, epsilon), data.test_X, data.test_labels), ...
          [prefix '_mps.png'], 'Originals and reconstructions');
    if nargout > 0
        results = table;
    end
end

function [row, predicted, kept] = try_method(name, classify, data)
    start = tic();
    [predicted, features, kept] = classify(data);
    row = struct('method', name, 'features', features, 'compression', numel(data.X(:, :, 1)) / ...
                 features, 'accuracy', success_rate(predicted, data.test_labels), 'seconds', ...
                 toc(start), 'bytes', mpstensor.report.bytes_of(kept));
    fprintf('%-28s %9d %10s %7.1f %% %6.2f s\n', name, features, ...
            mpstensor.report.bytes_text(row.bytes), row.accuracy, row.seconds);
end

function [predicted, features, clf] = raw_pixels(data)
    pixels = @(X) reshape(X, [], size(X, 3))';
    clf = knn_train(pixels(data.X), data.labels);
    predicted = knn_predict(clf, pixels(data.test_X));
    features = size(pixels(data.X), 2);
end

function [predicted, features, kept] = plain_mps(data, epsilon)
    model = mps_train(data.X, epsilon);
    F = tensor_features(model, data.X);
    kept = {model, knn_train(F, data.labels)};
    predicted = knn_predict(kept{2}, tensor_features(model, data.test_X));
    features = size(F, 2);
end

function [predicted, features, fit] = predict_by(fit, data)
    predicted = tensor_predict(fit, data.test_X);
    features = size(tensor_features(fit, data.test_X(:, :, 1)), 2);
end

function chosen = first_of_classes(truth, is_wanted, count)
    wanted = find(is_wanted);
    [~, first] = unique(truth(wanted), 'first');
    chosen = sort(wanted(first))';
    chosen = chosen(1:min(count, end));
end

function handle = draw_predictions(data, predicted, shown)
    verdicts = repmat({'right'}, size(shown));
    is_wrong = ~strcmp(predicted(shown), data.test_labels(shown));
    verdicts(is_wrong) = strcat({'no: '}, data.test_labels(shown(is_wrong)));

    images = permute(data.test_X(:, :, shown), [1, 2, 4, 3]);
    handle = mpstensor.report.show_gallery({images}, {''}, [predicted(shown)'; verdicts]);
end

function write(draw, file, what)
    try
        handle = draw();
        mpstensor.save_figure(handle, file);
    catch failure
        fprintf('No figure was written: %s\n', failure.message);
        return
    end
    if strcmp(get(handle, 'visible'), 'off')
        close(handle);
    end
    fprintf('%s are in %s\n', what, mpstensor.full_path(file));
end

%!error <options are OutputDir> mpstensor_demo('Colour', 1)

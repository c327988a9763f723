function results = mpstensor_demo(varargin)
    % MPSTENSOR_DEMO  Compress and classify 2,000 photographs of clothes that ship with the package.
    %
    %   mpstensor_demo()
    %   results = mpstensor_demo(name, value, ...)
    %
    % Trains on 1,500 images of Fashion-MNIST and tests on 500 others. Prints the features,
    % compression, accuracy and time of MPS beside 1-NN on raw pixels, and writes a figure of
    % originals and reconstructions as mpstensor_demo.png. `results` holds the table.
    %
    % Options:
    %   'OutputDir'  The folder for the figure (the current one).
    %
    % Example:
    %   mpstensor_demo('OutputDir', tempname());
    %
    % See also tensor_fit, mps_train, load_images.
    options = mpstensor.parse_options(varargin, {'OutputDir', pwd(), 'text'});
    epsilon = 0.7;
    data = load(fullfile(fileparts(mfilename('fullpath')), 'data', 'fashion_mnist.mat'));
    fprintf('Fashion-MNIST (Zalando Research): %d training and %d test images of %s\n\n', ...
            numel(data.labels), numel(data.test_labels), mpstensor.size_text(size(data.X, 1:2)));
    fprintf('%-28s %9s %12s %9s %8s\n', '', 'features', 'compression', 'accuracy', 'time');
    table = [try_method('raw pixels, 1-NN', @raw_pixels, data)
             try_method(sprintf('MPS at epsilon %g, 1-NN', epsilon), ...
                        @(data) plain_mps(data, epsilon), data)
             try_method('tensor_fit, with its search', @searched, data)];
    draw(mps_train(data.X, epsilon), data, [options.OutputDir filesep 'mpstensor_demo.png']);
    if nargout > 0
        results = table;
    end
end

function row = try_method(name, classify, data)
    start = tic();
    [predicted, features] = classify(data);
    row = struct('method', name, 'features', features, ...
                 'compression', numel(data.X(:, :, 1)) / features, ...
                 'accuracy', success_rate(predicted, data.test_labels), 'seconds', toc(start));
    fields = struct2cell(row);
    fprintf('%-28s %9d %11.1fx %7.1f %% %6.2f s\n', fields{:});
end

function [predicted, features] = raw_pixels(data)
    pixels = @(X) reshape(X, [], size(X, 3))';
    predicted = knn_predict(knn_train(pixels(data.X), data.labels), pixels(data.test_X));
    features = size(pixels(data.X), 2);
end

function [predicted, features] = plain_mps(data, epsilon)
    model = mps_train(data.X, epsilon);
    F = tensor_features(model, data.X);
    predicted = knn_predict(knn_train(F, data.labels), tensor_features(model, data.test_X));
    features = size(F, 2);
end

function [predicted, features] = searched(data)
    fit = tensor_fit(data.X, data.labels, 'Verbose', false);
    predicted = tensor_predict(fit, data.test_X);
    features = fit.settings.features;
end

function draw(model, data, file)
    [~, one_of_each] = unique(data.test_labels, 'first');
    try
        handle = plot_reconstruction(model, data.test_X(:, :, one_of_each));
        mpstensor.save_figure(handle, file);
    catch failure
        fprintf('\nNo figure was written: %s\n', failure.message);
        return
    end
    if strcmp(get(handle, 'visible'), 'off')
        close(handle);
    end
    fprintf('\nOriginals and reconstructions are in %s\n', mpstensor.full_path(file));
end

%!error <options are OutputDir> mpstensor_demo('Colour', 1)

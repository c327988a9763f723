function result = tensor_crossval(X, labels, varargin)
    % TENSOR_CROSSVAL  An honest estimate of how well tensor_fit does on data like these.
    %
    %   result = tensor_crossval(X, labels)
    %   result = tensor_crossval(X, labels, name, value, ...)
    %
    % Each fold is predicted by a whole tensor_fit, search and all, on the other folds. The options
    % are tensor_fit's; 'Folds', 'Groups' and 'Seed' serve the outer folds too. `result` has
    %   accuracy       The percentage of all samples that were predicted rightly.
    %   fold_accuracy  The same for each fold, and `settings`, what each fold's fit chose.
    %   confusion      Counts, with true `classes` down and predicted ones across.
    %   predicted, fold   For each sample.
    %
    % Example:
    %   X = cat(3, rand(8, 8, 15), rand(8, 8, 15) + 0.3);
    %   result = tensor_crossval(X, repelem('ab', 15), 'Folds', 3, 'Classifier', 'lda');
    %   tensor_summary(result)
    %
    % See also tensor_fit, plot_confusion.
    require_inputs(nargin, 2, Inf, 'result = tensor_crossval(X, labels, ...)');
    [data, options] = read_fit_inputs(X, labels, varargin);
    fold = assign_folds(data.index, data.group, options.Folds, [options.Seed, 2]);
    predicted = zeros(size(fold));
    meter = mpstensor.progress('tensor_crossval, fold', max(fold), options.Verbose);
    for f = 1:max(fold)
        train = find(fold ~= f);
        if numel(unique(data.index(train))) < 2
            error('mpstensor:classCount', 'without fold %d only one class is left to train on', f);
        end
        groups = data.group(train, :);
        if numel(unique(groups)) == 1
            groups = [];
        end
        fit = tensor_fit(take_samples(data.X, data.sample_size, train), data.index(train), ...
                         varargin{:}, 'Groups', groups, 'SampleDim', [], 'Verbose', false);
        held = find(fold == f);
        predicted(held) = tensor_predict(fit, take_samples(data.X, data.sample_size, held));
        settings(f) = fit.settings;
        meter = mpstensor.progress(meter, f);
    end
    is_right = predicted == data.index;
    confusion = accumarray([data.index, predicted], 1, max(data.index) * [1, 1]);
    result = struct('method', 'crossval', 'format', 1, 'accuracy', 100 * mean(is_right), ...
                    'fold_accuracy', 100 * (accumarray(fold, is_right) ./ accumarray(fold, 1))', ...
                    'confusion', confusion, 'classes', {data.classes}, ...
                    'predicted', {data.classes(predicted, :)}, 'fold', fold, 'settings', settings);
end

%!test
%! X = cat(3, rand(3, 3, 4), rand(3, 3, 4) + 9);
%! result = tensor_crossval(X, repelem(1:2, 4), 'Folds', 2, 'Classifier', 'lda', 'Epsilon', 0.9);
%! assert(result.confusion, [4, 0; 0, 4]);

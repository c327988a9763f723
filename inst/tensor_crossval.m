function result = tensor_crossval(X, varargin)
    % TENSOR_CROSSVAL  An honest estimate of how well tensor_fit does on data like these.
    %
    %   result = tensor_crossval(X, labels)
    %   result = tensor_crossval(folder)
    %   result = tensor_crossval(..., name, value, ...)
    %
    % Each fold is predicted by a whole tensor_fit, search and all, on the other folds. The inputs
    % are tensor_fit's, but a tensor_source is not taken; 'Folds', 'Groups' and 'Seed' serve the
    % outer folds too. 'Folds', Inf leaves out one group at a time, or one sample if there are no
    % groups. Exact copies of a sample stay in one fold. Windows that overlap a held-out one do not
    % train. tensor_summary prints the result.
    %
    % For classes, with rates in percent, `result` has
    %   accuracy            The rate of all samples, and `accuracy_interval`, [low, high] at 95 %.
    %   p_value             The chance of doing as well by always naming the largest class.
    %   class_accuracy      Each class's rate (its recall); `balanced_accuracy`, the mean of those.
    %   precision           For each class, how many of its predictions are right; 0 with none.
    %   auc                 The area under the ROC curve, from 0 to 1. With over two classes it is
    %                       the mean of `class_auc`, which has each against the rest.
    %   sensitivity, specificity   With two classes: the rate of the second, and of the first.
    %   confusion           Counts, with true `classes` down and predicted ones across.
    %   fold_accuracy       Each fold's rate, and `settings`, those of each fold's plain pipeline.
    %   group_accuracy      The rate of each of `group_names`.
    %   labels, predicted, scores, fold, files   A row for each sample.
    % For regression it has `rmse`, `mae`, `r_squared` and `p_value` for each target, `group_rmse`,
    % and `predicted`, `targets` and `fold` for each sample.
    % With 'Groups', the interval and the p-values allow for samples that go together.
    % `findings` lists what may make the result misleading, each with its `cause` and `text`.
    % `notes` says what was decided as the files were read.
    %
    % Example:
    %   X = cat(3, rand(8, 8, 15), rand(8, 8, 15) + 0.3);
    %   result = tensor_crossval(X, repelem('ab', 15), 'Folds', 3, 'Classifier', 'lda');
    %   tensor_summary(result)
    %
    % See also tensor_fit, tensor_evaluate, plot_roc, plot_confusion, plot_regression.
    mpstensor.internal.check_inputs(nargin, 1, Inf, 'result = tensor_crossval(X, labels, ...)');
    if mpstensor.data.is_source(X)
        error('mpstensor:sourceNotAllowed', ...
              ['X is a tensor_source, and folds need an array in memory. Split its files ' ...
               'in two sources, for tensor_fit and tensor_evaluate. Of tensor_windows, give ' ...
               'the whole result']);
    end
    [X, labels, options, reading, origin] = mpstensor.search.read_call(X, varargin);
    if options.Distributed
        error('mpstensor:optionConflict', 'tensor_crossval cannot be ''Distributed''');
    end
    dataset = mpstensor.search.labelled_dataset(X, labels, options, origin);
    dataset.input.reading = reading;
    facts = facts_of(dataset);
    split = mpstensor.search.assign_folds(facts.dataset, options.Folds, [options.Seed, 2]);
    [options, release] = mpstensor.search.run_network(dataset, options);

    predicted = zeros(size(dataset.truth));
    scores = zeros(numel(split.fold), size(dataset.classes, 1));
    settings = cell(1, max(split.fold));
    meter = mpstensor.progress('tensor_crossval, fold', max(split.fold), options.Verbose);
    for number = 1:max(split.fold)
        is_held = split.fold == number;
        trains = mpstensor.data.may_train(dataset.input.windows, is_held);
        if ~dataset.is_in_memory && all(dataset.index(trains) == max(dataset.index(trains)))
            error('mpstensor:windowSize', ...
                  ['the %d windows that overlap none of fold %d are all alike in their labels. ' ...
                   'Take smaller windows, larger ''Groups'' or more ''Folds'''], ...
                  nnz(trains), number);
        end
        fit = fit_on(dataset, find(trains), options);
        held = find(is_held);
        [predicted(held, :), scores(held, fit.classes)] = predict(fit, dataset, held);
        settings{number} = fit.settings;
        meter = mpstensor.progress(meter, number);
    end

    result = mpstensor.search.result(dataset, predicted, scores, split.fold, facts);
    result.copy_count = split.copy_count;
    if dataset.task.has_plain_pipeline
        result.settings = [settings{:}];
    end
end

% Windows are not in memory, so some of them stand for all.
function facts = facts_of(dataset)
    in_memory = dataset;
    if ~dataset.is_in_memory
        some = mpstensor.data.spread_choice(dataset.index, 200, 0);
        in_memory = mpstensor.data.subset(dataset, some);
    end
    facts = mpstensor.findings.of_training(dataset, in_memory);
end

% A whole fit on some samples, whose labels are the truth itself.
function fit = fit_on(dataset, rows, options)
    if dataset.is_in_memory
        X = mpstensor.data.take(dataset.X, dataset.sample_size, rows);
    else
        X = mpstensor.data.some_windows(dataset.X, rows);
    end
    truth = dataset.truth(rows, :);

    options = dataset.task.for_part(options, truth);
    options.Groups = dataset.group(rows, :);
    if numel(unique(options.Groups)) < 2
        options.Groups = [];
    end
    options.SampleDim = [];
    if ~iscell(X)
        options.SampleDim = numel(dataset.sample_size) + 1;
    end
    options.Verbose = false;
    if isinf(options.Folds)
        options.Folds = 5;
    end
    part = mpstensor.search.labelled_dataset(X, truth, options);
    fit = mpstensor.search.fit(part, options, false);
end

% Windows are cut a batch at a time.
function [predicted, scores] = predict(fit, dataset, rows)
    ready = mpstensor.pipeline.prepare_fit(fit);
    batches = {1:numel(rows)};
    if ~dataset.is_in_memory
        batches = mpstensor.data.window_batches(numel(rows), dataset.sample_size);
    end
    [predicted, scores] = deal(cell(size(batches)));
    for b = 1:numel(batches)
        Y = mpstensor.data.take(dataset.X, dataset.sample_size, rows(batches{b}));
        [predicted{b}, scores{b}] = mpstensor.pipeline.answer(ready, Y);
    end
    [predicted, scores] = deal(cat(1, predicted{:}), cat(1, scores{:}));
end

%!test
%! X = cat(3, rand(3, 3, 4), rand(3, 3, 4) + 9);
%! result = tensor_crossval(X, repelem(1:2, 4), 'Folds', 2, 'Classifier', 'lda', 'Epsilon', 0.9);
%! assert(result.confusion, [4, 0; 0, 4]);
%!demo
%! % Three classes that overlap: each sample is tested once, by a fit that has not seen it.
%! X = randn(6, 6, 120) + repelem(randn(6, 6, 3) / 3, 1, 1, 40);
%! result = tensor_crossval(X, repelem({'a', 'b', 'c'}, 40), 'Classifier', 'lda');
%! tensor_summary(result)
%! plot_roc(result);

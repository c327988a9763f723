function result = tensor_evaluate(fit, Y, varargin)
    % TENSOR_EVALUATE  How well a fit does on samples that it has not seen.
    %
    %   result = tensor_evaluate(fit, Y, labels)
    %   result = tensor_evaluate(fit, path)
    %   result = tensor_evaluate(..., name, value, ...)
    %
    % Y is as in tensor_predict. Files, a source and the struct of load_tensors may bring their own
    % labels and groups; of a set that comes split, the test part alone is used. `result` is as
    % tensor_crossval describes it, with one fold, and tensor_summary prints it. A class that the
    % fit lacks follows the fit's own in `classes`, and has no column in `scores`.
    %
    % Options:
    %   'Groups'     A label for each sample's subject or recording. The interval and the p-value
    %                then allow for samples that go together.
    %   'SampleDim'  Where the samples lie in Y, as in tensor_predict.
    %   'BadFiles'   'error' (default), or 'skip' to leave out damaged files, with a warning.
    %   'Verbose'    Show progress on long work (true).
    %
    % Example:
    %   X = cat(3, randn(8, 8, 40), randn(8, 8, 40) + 0.5);
    %   labels = repelem({'well'; 'ill'}, 40);
    %   [train, test] = holdout_split(labels, 0.5);
    %   fit = tensor_fit(X(:, :, train), labels(train));
    %   tensor_summary(tensor_evaluate(fit, X(:, :, test), labels(test)))
    %
    % See also tensor_crossval, holdout_split, plot_roc, plot_confusion, plot_regression.
    mpstensor.internal.check_inputs(nargin, 2, Inf, ...
                                    'result = tensor_evaluate(fit, Y, labels, ...)');
    fit = mpstensor.pipeline.prepare_fit(fit);
    [labels, pairs] = mpstensor.files.labels_and_options(Y, varargin);
    table = mpstensor.files.option_rows('SampleDim', 'BadFiles', 'Verbose');
    options = mpstensor.parse_options(pairs, [{'Groups', [], 'any'}; table]);

    options.wants_test_part = true;
    work = @(samples) predict(fit, samples, options.Verbose);
    [given, predicted, scores, strangeness, is_near, prints, match_chances] = ...
        mpstensor.pipeline.for_new_samples(fit, Y, options, work);
    if isempty(labels) && mpstensor.data.is_source(Y)
        labels = mpstensor.files.labels_of_source(Y);
    end
    labels = mpstensor.files.without_skipped(labels, given.skipped);
    options.Groups = mpstensor.files.without_skipped(options.Groups, given.skipped);
    if ischar(Y)
        mpstensor.files.doubt_order(given.files, labels);
    end
    dataset = test_set(fit, prints, given, labels, options.Groups);
    mpstensor.pipeline.doubt_strangers(fit, strangeness, dataset.origin.files);

    % What there is to doubt.
    train = struct('prints', fit.prints, 'classes', {fit.classes}, ...
                   'origin', mpstensor.data.blank_origin());
    dataset.match_chance = max(match_chances);
    facts.dataset = dataset;
    facts.parts = struct('train', train, 'test', dataset, 'is_near', is_near);
    if ~isempty(given.windows) && ~isempty(fit.input.windows)
        facts.windows = struct('train', fit.input.windows, 'test', given.windows);
    end

    result = mpstensor.search.result(dataset, predicted, scores, ones(size(prints)), facts);
    if fit.task.has_plain_pipeline
        result.settings = fit.settings;
    end
end

% Classes are predicted by their numbers.
function [predicted, scores, strangeness, is_near, prints, match_chance] = predict(fit, Y, verbose)
    fit.classes = (1:size(fit.classes, 1))';
    [predicted, scores, strangeness, is_near] = ...
        mpstensor.pipeline.in_parts(@mpstensor.pipeline.answer, fit, Y, verbose);
    prints = mpstensor.data.sample_prints(Y, fit.input.sample_size);
    match_chance = 0;
    if numel(unique(prints)) < numel(prints) || any(ismember(prints, fit.prints))
        match_chance = mpstensor.data.match_chance(Y, fit.input.sample_size);
    end
end

% A dataset of the samples to judge, but with no X. `prints` are theirs alone.
function dataset = test_set(fit, prints, given, labels, groups)
    count = numel(prints);
    if count == 0
        error('mpstensor:emptyData', 'Y holds no samples; at least one is needed');
    elseif isempty(labels) && isempty(given.labels)
        error('mpstensor:labelCount', 'these samples have no labels; give them after the samples');
    elseif isempty(labels)
        labels = given.labels;
    end
    if isempty(groups)
        groups = given.groups;
    end

    dataset = struct('task', fit.task, 'sample_size', fit.input.sample_size, 'is_in_memory', ...
                     false, 'origin', mpstensor.data.blank_origin());
    dataset.origin.notes = given.notes;
    rows = (1:count)';
    if any(given.is_test)
        count = numel(given.is_test);
        rows = find(given.is_test);
        dataset.origin.numbers = rows;
    end
    dataset = fit.task.label_for(dataset, mpstensor.data.some_labels(labels, rows, count, ...
                                                                     'labels'), numel(rows), fit);
    dataset.prints = prints;
    if ~isempty(given.files)
        dataset.origin.files = given.files(rows);
    end

    dataset.group = zeros(numel(rows), 0);
    if ~isempty(groups)
        dataset.origin.groups = mpstensor.data.some_labels(groups, rows, count, '''Groups''');
        dataset.group = mpstensor.data.encode_labels(dataset.origin.groups, numel(rows));
    end
end

%!error <'method' is 'mps'> tensor_evaluate(mps_train(rand(2, 3)), [1; 2], 1)
%!demo
%! % Which garments are taken for which, by the paper's method.
%! shop = load(fullfile(fileparts(which('mpstensor_demo')), 'data', 'fashion_mnist.mat'));
%! fit = tensor_fit(shop.X, shop.labels, 'Method', 'mps', 'Effort', 'quick');
%! result = tensor_evaluate(fit, shop.test_X, shop.test_labels);
%! tensor_summary(result)
%! plot_confusion(result);

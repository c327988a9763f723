function predictor = blank_predictors(name)
    % What a file in +predictors may set, with the defaults. It must set `train` and `predict`.
    predictor.name = name;
    predictor.order = Inf;
    predictor.format = 1; % the newest that it reads

    % A plain predictor may be the classifier of a fit's plain pipeline. The others serve
    % lifted pipelines alone.
    predictor.is_plain = true;

    % A linear one finds its own way among small directions, so nothing is cut away before it.
    predictor.is_linear = false;

    % A row {option, kind, values to try} for each setting. Each becomes an option of tensor_fit,
    % and in lower case a column of its table. The kinds are those of mpstensor.check_value.
    predictor.settings = cell(0, 3);

    % Fewer values of some options, for a brief search; and starts(sample_count, is_list), a struct
    % row of settings from which the tuning of a lifted recipe sets out. `is_list` says that the
    % lift gives no tensor.
    predictor.brief = struct();
    predictor.starts = @(~, ~) struct();

    % clf = train(F, labels, option, value, ...). A classifier has `method`, `format` and `classes`.
    predictor.train = [];
    predictor.takes_prior = false; % the option 'Prior'
    predictor.does_regression = false; % the option 'Task'

    % Optional: clf = train_on_stream(features, dataset, option, value, ...) learns from sums over
    % a stream of the dataset's features.
    predictor.train_on_stream = [];

    % [labels, scores] = predict(clf, F), with a column of scores from 0 to 1 for each class. It
    % refuses a damaged classifier.
    predictor.predict = [];
    predictor.gives_probabilities = false;

    % Optional, for speed: prepare(clf) checks a classifier, and gives a function
    % [evidence, scores] = classify(F) that checks nothing. Evidence grows as the logarithm of each
    % class's odds; for regression it is the predicted numbers.
    predictor.prepare = [];

    % Optional: known(clf) gives the features of the training samples that it keeps, or [].
    predictor.known = @(~) [];

    % A row {field, loosest tolerance} for each array that tensor_compact may round, in that order.
    % After each, clf = mend(clf, before) may make up for it in the arrays of the later rows.
    predictor.roundings = cell(0, 2);
    predictor.mend = @(clf, ~) clf;

    % Whether the pipeline whitens the features first, by this predictor's 'Shrinkage'.
    predictor.wants_whitening = false;

    % Why some settings cannot be trained on so many samples, or '': objection(settings, count).
    predictor.objection = @(~, ~) '';

    % Optional, for speed in the search, which otherwise trains it in each fold. The C core can try
    % the rules 'means' (LDA), 'votes' (k-NN) and 'gaussian' (kernel ridge). Or else
    % trial(F, subset, numbers, settings) gives each sample's evidence when its fold is held out,
    % for the folds of these numbers, and centred features that need no whitening.
    predictor.rule = '';
    predictor.trial = [];

    % A few words on a classifier, for tensor_summary.
    predictor.describe = @(~) name;
end

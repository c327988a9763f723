function found = held_out(folds, settings, measure)
    % How classifiers with each of some settings do on the held-out samples, which stand in their
    % order in the subset. The measure is
    %   'evidence'  samples x outputs x settings, or
    %   'margins'   samples x 1 x settings: from -1 to 1, and positive where the class is right.
    if isempty(folds)
        found = zeros(0, 1, numel(settings));
        return
    end
    results = cell(numel(folds), numel(settings));
    for sharing = mpstensor.algebra.groups_of([settings.shrinkage]')
        alike = sharing{1};
        shrinkage = settings(alike(1)).shrinkage;
        whitened = cellfun(@(fold) {mpstensor.search.whiten_fold(fold, shrinkage)}, folds);
        for name = unique({settings(alike).classifier})
            own = alike(strcmp({settings(alike).classifier}, name{1}));
            results(:, own) = try_predictor(name{1}, folds, whitened, settings(own), measure);
        end
    end

    parts = cell(size(folds));
    for f = 1:numel(folds)
        parts{f} = cat(3, results{f, :});
    end
    rows = cellfun(@(fold) {fold.rows}, folds);
    [~, order] = sort(cat(1, rows{:}));
    found = cat(1, parts{:});
    found = found(order, :, :);
end

function results = try_predictor(name, folds, whitened, settings, measure)
    predictor = mpstensor.internal.plugin('predictors', name);
    if predictor.wants_whitening && strcmp(measure, 'evidence')
        folds = cellfun(@(fold) {at_unit_distance(fold)}, whitened);
    elseif predictor.wants_whitening || ~isempty(predictor.trial)
        folds = whitened;
    end

    if isempty(predictor.trial)
        [f, s] = ndgrid(1:numel(folds), 1:numel(settings));
        try_one = @(f, s) {train_and_apply(predictor, folds{f}, settings(s), measure)};
        results = arrayfun(try_one, f, s);
    else
        results = predictor.trial(folds, settings, measure);
    end
    if strcmp(measure, 'evidence')
        results = cellfun(@with_untaught_classes, results, 'UniformOutput', false);
    end
end

% A mean squared distance of 1 between the samples, as they will have in the pipeline.
function fold = at_unit_distance(fold)
    distance = sqrt(2 * dot(fold.train(:), fold.train(:)) / size(fold.train, 1));
    if distance > 0
        fold.train = fold.train * (1 / distance);
        fold.test = fold.test * (1 / distance);
    end
end

function result = train_and_apply(predictor, fold, settings, measure)
    pairs = [mpstensor.pipeline.setting_pairs(predictor, settings), fold.task.predictor_options];
    clf = predictor.train(fold.train, fold.truth, pairs{:});
    classify = mpstensor.pipeline.prepared(predictor, clf);
    result = NaN(numel(fold.rows), fold.output_count);
    result(:, fold.task.taught(fold.truth)) = classify(double(fold.test));
    if strcmp(measure, 'margins')
        scores = mpstensor.algebra.softmax(max(result, -Inf));
        [own, rival] = mpstensor.algebra.own_and_rival(scores, fold.test_truth);
        result = mpstensor.algebra.relative_margin(1 - own, 1 - rival, own > rival);
    end
end

% NaN marks a class that the fold could not learn. It gets the least evidence.
function evidence = with_untaught_classes(evidence)
    is_untaught = isnan(evidence(1, :));
    if any(is_untaught)
        evidence(:, is_untaught) = repmat(min(evidence, [], 2), 1, nnz(is_untaught));
    end
end

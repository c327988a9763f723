function found = held_out(subset, parts, settings, measure, class_factors)
    % How predictors with each of some settings do on the held-out samples of a subset, in their
    % order there. `parts` is a row of mpstensor.search.fold_features. The measure is
    %   'evidence'  samples x outputs x settings,
    %   'margins'   samples x 1 x settings: from -1 to 1, and positive where the class is right, or
    %   'gaps'      samples x 4 x settings: what mpstensor.algebra.nearest_known finds for each
    %               sample, and then what is usual among the samples that trained its fold.
    split = subset.split;
    if nargin < 5
        class_factors = ones(1, subset.output_count);
    end
    truth = struct('index', subset.index, 'fold', split.fold, 'is_held', double(split.is_held), ...
                   'targets', subset.task.targets(subset.truth), 'class_factors', class_factors);

    [rules, predictors] = rules_for(settings, measure);
    in_core = ~cellfun('isempty', rules);
    widths = struct('evidence', subset.output_count, 'margins', 1, 'gaps', 4);
    found = zeros(nnz(split.is_held), widths.(measure), numel(settings));
    for part = parts
        is_judged = split.is_held & any(split.fold == part.numbers, 2);
        rows = is_judged(split.is_held);
        if any(in_core) && any(rows)
            results = mpstensor_core('folds', part, truth, rules(in_core), settings(in_core), ...
                                     measure);
            found(rows, :, in_core) = results(is_judged, :, :);
        end
        for s = find(~in_core & any(rows))
            results = try_in_octave(predictors{s}, settings(s), subset, part, measure);
            found(rows, :, s) = results(is_judged, :);
        end
    end
end

% The core's rule for each of the settings, or '', and their predictors.
function [rules, predictors] = rules_for(settings, measure)
    names = {settings.classifier};
    rules = cell(size(names));
    predictors = cell(size(names));
    is_left = true(size(names));
    while any(is_left)
        predictor = mpstensor.internal.plugin('predictors', names{find(is_left, 1)});
        alike = strcmp(names, predictor.name);
        rules(alike) = {predictor.rule};
        predictors(alike) = {predictor};
        is_left(alike) = false;
    end
    if strcmp(measure, 'gaps')
        rules(:) = {'gaps'};
    end
end

% A row for every sample of the subset.
function results = try_in_octave(predictor, settings, subset, part, measure)
    F = mpstensor.algebra.standard_frame(part.F(:, part.columns));
    if ~isempty(predictor.trial) && ~(settings.shrinkage < 1)
        results = predictor.trial(at_unit_distance(F, F), subset, part.numbers, settings);
    else
        results = zeros(size(F, 1), subset.output_count);
        for number = part.numbers
            trains = subset.split.fold ~= number;
            known = part.F(:, part.columns);
            if predictor.wants_whitening
                known = whitened(F, trains, subset.index, settings.shrinkage, measure);
            end
            results(~trains, :) = train_and_apply(predictor, settings, subset, known, trains);
        end
    end

    if strcmp(measure, 'margins')
        scores = mpstensor.algebra.softmax(results);
        [own, rival] = mpstensor.algebra.own_and_rival(scores, subset.truth);
        results = abs(rival - own) ./ max(2 - own - rival, realmin) + realmin;
        results(own <= rival) = -results(own <= rival);
    end
end

function F = whitened(F, trains, index, shrinkage, measure)
    scatter = mpstensor.algebra.within_class(F(trains, :), index(trains));
    F = F * mpstensor.algebra.whitening_matrix(scatter, shrinkage);
    if strcmp(measure, 'evidence')
        F = at_unit_distance(F, F(trains, :));
    end
end

% A mean squared distance of 1 between the known samples, as they will have in the pipeline.
function F = at_unit_distance(F, known)
    distance = sqrt(2 * dot(known(:), known(:)) / size(known, 1));
    if distance > 0
        F = F / distance;
    end
end

% A class that the fold could not learn gets the least evidence.
function evidence = train_and_apply(predictor, settings, subset, F, trains)
    task = subset.task;
    pairs = [mpstensor.pipeline.setting_pairs(predictor, settings), task.predictor_options];
    clf = predictor.train(F(trains, :), subset.truth(trains, :), pairs{:});
    classify = mpstensor.pipeline.prepared(predictor, clf);
    of_taught = classify(F(~trains, :));
    evidence = repmat(min(of_taught, [], 2), 1, subset.output_count);
    evidence(:, task.taught(subset.truth(trains, :))) = of_taught;
end

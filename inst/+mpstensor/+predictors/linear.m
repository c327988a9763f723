function predictor = linear()
    % Ridge regression, on one-hot labels or on numeric targets. One eigendecomposition gives the
    % solution for every ridge, and each sample's error when it is left out.
    predictor.order = 5;
    predictor.is_plain = false;
    predictor.is_linear = true;
    predictor.does_regression = true;
    predictor.wants_whitening = true;
    predictor.settings = {'Shrinkage', 'fractions', 1
                          'Ridge', 'positives', NaN};

    predictor.train = @train;
    predictor.train_on_stream = @train_on_stream;
    predictor.predict = @predict;
    predictor.prepare = @prepare;
    predictor.roundings = {'weights', 0.0003};
    predictor.trial = @trial;
    predictor.describe = @(clf) sprintf('linear, ridge %.3g', ...
                                        mpstensor.internal.check_field(clf, 'ridge', [1, 1]));
end

%% Training

function clf = train(F, labels, varargin)
    options = read_options(varargin);
    [F, dataset] = mpstensor.data.labelled_features(F, labels, options);
    as_given = @(F, dataset) ...
        train_on_stream(mpstensor.data.stream_of_features(F, dataset.index), dataset, varargin{:});
    [clf, scales] = mpstensor.data.in_better_units(F, dataset, as_given, @predict, ...
                                                   isempty(options.Ridge));
    [clf.origin, clf.weights] = deal(clf.origin ./ scales, clf.weights .* scales');
end

function options = read_options(pairs)
    options = mpstensor.parse_options(pairs, {'Ridge', [], 'positive'
                                              'Prior', 'empirical', 'any'
                                              'Task', 'classification', {'classification', ...
                                                                         'regression'}});
end

function clf = train_on_stream(stream, dataset, varargin)
    options = read_options(varargin);
    [targets_of, offset, target_units] = framed_targets(dataset);

    % The features are centred, in a unit in which their products cannot overflow.
    [~, origin, unit] = mpstensor.algebra.standard_frame(stream.example.F);
    mpstensor.internal.check_room(8 * 4 * min(numel(origin), stream.count)^2);
    origin = origin + unit * ...
             mpstensor.data.sum_over(stream, @(F, ~) sum((F - origin) / unit, 1)) / stream.count;
    framed = @(F) (F - origin) / unit;

    if stream.count < numel(origin)
        rows = (1:stream.count)';
        solver = from_rows(framed(mpstensor.data.pick_rows(stream, rows)), targets_of(rows));
    else
        [products, right_side] = ...
            mpstensor.data.sum_over(stream, @(F, rows) sums_of(framed(F), targets_of(rows)));
        solver = from_sums(products, right_side, stream.count);
    end

    ridge = options.Ridge / unit^2;
    if isempty(ridge)
        terms = @(F, rows) left_out_sums(solver, framed(F) * solver.directions, targets_of(rows));
        ridge = best_ridge(solver, mpstensor.data.sum_over(stream, terms), dataset.task);
    end
    weights = solver.directions * (solver.along ./ (solver.energies + ridge));
    clf = struct('method', 'linear', 'format', 1, 'ridge', min(ridge * unit^2, realmax), ...
                 'origin', origin, 'weights', weights .* target_units / unit, 'offset', offset);

    chosen = mpstensor.data.spread_choice(dataset.index, 1000, 0);
    scores_of = @(rows) framed(mpstensor.data.pick_rows(stream, rows)) * solver.directions;
    left_out = @(rows) left_out_values(solver, scores_of(chosen(rows)), ...
                                       targets_of(chosen(rows)), ridge);
    clf = dataset.task.calibrate(clf, left_out, dataset, chosen, options.Prior);
end

% Each target is centred, in a unit in which its squares neither overflow nor vanish.
function [targets_of, offset, units] = framed_targets(dataset)
    task = dataset.task;
    offset = task.centre(dataset.truth, dataset.output_count);
    units = 1;
    if ~task.has_classes
        units = mpstensor.algebra.power_of_two(max(abs(dataset.truth - offset), [], 1));
    end
    outputs_of = @(rows) task.outputs(dataset.truth(rows, :), dataset.output_count);
    targets_of = @(rows) (outputs_of(rows) - offset) ./ units;
end

function [products, right_side] = sums_of(F, targets)
    products = F' * F;
    right_side = F' * targets;
end

%% Every ridge at once

% F' F is directions * diag(energies) * directions'. `along` is F' targets in those directions.
function solver = from_sums(products, right_side, count)
    [V, energies] = mpstensor.algebra.factorise('eig', (products + products') / 2, 'vector');
    solver = struct('directions', V, 'energies', max(energies, 0), 'along', V' * right_side, ...
                    'count', count);
    solver.ridges = max(sum(solver.energies), realmin^0.5) * 10.^(1:-0.5:-10);
end

% With fewer rows than columns, only the rows' span counts.
function solver = from_rows(F, targets)
    [span, R] = mpstensor.algebra.factorise('qr', F', 0);
    solver = from_sums(R * R', R * targets, size(F, 1));
    solver.directions = span * solver.directions;
end

% `scores` are training samples in the solver's directions. The mean has a leverage of 1 / count.
function values = left_out_values(solver, scores, targets, ridge)
    shrunk = scores ./ (solver.energies' + ridge);
    leverages = 1 / solver.count + sum(shrunk .* scores, 2);
    values = targets - (targets - shrunk * solver.along) ./ max(1 - leverages, 1e-12);
end

% A row for each ridge, and a column for each target. The pages are the sums of the squared errors,
% of the squared values, and of the values times the targets.
function sums = left_out_sums(solver, scores, targets)
    factors = 1 ./ (solver.energies + solver.ridges);
    spare = max(1 - 1 / solver.count - scores.^2 * factors, 1e-12);
    sums = zeros(numel(solver.ridges), size(targets, 2), 3);
    for column = 1:size(targets, 2)
        errors = (targets(:, column) - scores * (factors .* solver.along(:, column))) ./ spare;
        values = targets(:, column) - errors;
        sums(:, column, :) = [dot(errors, errors, 1); dot(values, values, 1)
                              targets(:, column)' * values]';
    end
end

% Of ridges that do equally well, the largest is the safest.
function ridge = best_ridge(solver, sums, task)
    merits = task.ridge_merits(sums(:, :, 1), sums(:, :, 2), sums(:, :, 3));
    best = max(merits);
    ridge = solver.ridges(find(~(merits < best - abs(best) * 0.1 / solver.count), 1));
end

%% Prediction

function [labels, scores, values] = predict(clf, F)
    [labels, scores, values] = mpstensor.data.predict_by_regression(clf, prepare(clf), F);
end

function regress = prepare(clf)
    mpstensor.internal.check_model(clf, {'linear'}, 1);
    [width, output_count] = size(mpstensor.internal.check_field(clf, 'weights', [NaN, NaN]));
    mpstensor.internal.check_fields(clf, {'origin', [1, width]; 'offset', [1, output_count]});
    regress = @(F) (F - clf.origin) * clf.weights + clf.offset;
end

%% For the search

% What a line predicts without a fold follows from the line through all the samples: the fold's
% errors are its residuals over 1 - its leverages, as for a single sample, but with a matrix.
function values = trial(F, subset, numbers, settings)
    [targets_of, offset, units] = framed_targets(subset);
    targets = targets_of(1:size(F, 1));
    solver = from_sums(F' * F, F' * targets, size(F, 1));
    scores = F * solver.directions;
    ridge = settings.ridge;
    if isnan(ridge)
        ridge = best_ridge(solver, left_out_sums(solver, scores, targets), subset.task);
    end

    shrunk = scores ./ (solver.energies' + ridge);
    residuals = targets - shrunk * solver.along;
    values = targets;
    for number = numbers
        held = subset.split.fold == number;
        leverages = 1 / solver.count + shrunk(held, :) * scores(held, :)';
        U = mpstensor.algebra.shrunk_cholesky(eye(nnz(held)) - leverages, 0, 1);
        values(held, :) = values(held, :) - U \ (U' \ residuals(held, :));
    end
    values = values .* units + offset;
end

function predictor = kernel()
    % Gaussian kernel ridge regression, on one-hot labels or on numeric targets. It is exact for
    % as many samples as there may be landmarks, and Nystrom's approximation beyond.
    predictor.order = 4;
    predictor.format = 2;
    predictor.is_plain = false;
    predictor.does_regression = true;
    predictor.wants_whitening = true;
    predictor.settings = {'Shrinkage', 'fractions', [1, 0.5, 0.1]
                          'Gamma', 'positives', [0.25, 1, 3]
                          'Ridge', 'positives', [0.003, 0.1, 1]
                          'Landmarks', 'sizes', NaN};
    predictor.starts = @starts;

    predictor.train = @train;
    predictor.train_on_stream = @train_on_stream;
    predictor.predict = @predict;
    predictor.prepare = @prepare;
    predictor.known = @(clf) clf.landmarks ./ clf.scale + clf.origin;
    predictor.roundings = {'landmarks', 0.02; 'weights', 0.0003};
    predictor.mend = @follow_landmarks;
    predictor.rule = 'gaussian';
    predictor.describe = @in_words;
end

function text = in_words(clf)
    ridge = mpstensor.internal.check_field(clf, 'ridge', [1, 1]);
    text = sprintf('Gaussian kernel, gamma %.3g, ridge %.3g, %d landmarks', clf.gamma, ridge, ...
                   size(clf.landmarks, 1));
end

% Few samples call for a smooth rule, and so does a long list of features that each say little.
function list = starts(sample_count, is_list)
    if is_list
        list = struct('shrinkage', 1, 'gamma', {0.25, 1}, 'ridge', {0.003, 0.1});
    elseif sample_count <= 100
        list = struct('shrinkage', {1, 0.1}, 'gamma', 0.25, 'ridge', {1, 0.1});
    else
        list = struct('shrinkage', {1, 0.5}, 'gamma', 1, 'ridge', 0.1);
    end
end

%% Training

function clf = train(F, labels, varargin)
    options = read_options(varargin);
    [F, dataset] = mpstensor.data.labelled_features(F, labels, options);
    if ~dataset.task.has_classes
        dataset.index(:) = 1; % landmarks are drawn whatever their targets
    end
    as_given = @(F, dataset) ...
        train_on_stream(mpstensor.data.stream_of_features(F, dataset.index), dataset, varargin{:});
    [clf, scales] = mpstensor.data.in_better_units(F, dataset, as_given, @predict, ...
                                                   isempty(options.Gamma));
    [clf.origin, clf.scale] = deal(clf.origin ./ scales, clf.scale * scales);
end

function options = read_options(pairs)
    options = mpstensor.parse_options(pairs, {'Gamma', [], 'positive'
                                              'Ridge', 0.1, 'positive'
                                              'Landmarks', [], 'size'
                                              'Prior', 'empirical', 'any'
                                              'Task', 'classification', ...
                                              {'classification', 'regression'}
                                              'Seed', 0, 'count'});
end

function clf = train_on_stream(stream, dataset, varargin)
    options = read_options(varargin);

    % The work grows as the square of the landmarks, and only a large set gains from more of them.
    if isempty(options.Landmarks)
        options.Landmarks = 3000 + 1000 * (stream.count > 20000);
    end
    landmark_count = min(options.Landmarks, stream.count);
    mpstensor.internal.check_room(8 * 4 * landmark_count^2);

    % The frame in which distances are taken: a kernel's value is exp(-squared distance) there.
    [example, origin, unit] = mpstensor.algebra.standard_frame(stream.example.F);
    if isempty(options.Gamma)
        scale = 1 / sqrt(max(2 * sum(example(:).^2) / size(example, 1), 1e-24)) / unit;
    else
        scale = sqrt(options.Gamma);
    end
    clf = struct('method', 'kernel', 'format', 2, 'gamma', min(scale^2, realmax), ...
                 'ridge', options.Ridge, 'origin', origin, 'scale', scale);

    % Landmarks, spread over the classes.
    chosen = mpstensor.data.spread_choice(dataset.index, landmark_count, options.Seed);
    clf.landmarks = in_frame(clf, mpstensor.data.pick_rows(stream, chosen));

    % The outputs are centred, so that far from all landmarks the answer is the offset.
    task = dataset.task;
    clf.offset = task.centre(dataset.truth, dataset.output_count);
    targets_of = @(rows) task.outputs(dataset.truth(rows, :), dataset.output_count) - clf.offset;

    if landmark_count == stream.count
        [clf.weights, left_out] = solve_exactly(clf, targets_of(chosen));
    else
        [clf.weights, left_out] = solve_on_landmarks(clf, stream, targets_of, chosen);
    end
    clf = task.calibrate(clf, left_out, dataset, chosen, options.Prior);
    if task.gives_bounds && stream.count > size(stream.example.F, 1)
        % The search saw only some samples, so its errors are larger than this predictor's.
        rows = mpstensor.data.spread_choice(dataset.index(chosen), 600, 0);
        clf.left_out_errors = left_out(rows) - targets_of(chosen(rows));
    end
end

% (K + ridge I) weights = targets. left_out(rows) gives what each of some landmarks would get if
% it had not been trained on.
function [weights, left_out] = solve_exactly(clf, targets)
    K = mpstensor_core('kernel', 'matrix', clf.landmarks, clf.landmarks);
    K(diagonal_of(K)) = K(diagonal_of(K)) + clf.ridge;
    U = firm_cholesky(K, clf.ridge);
    weights = U \ (U' \ targets);

    unit_columns = @(rows) double((1:size(U, 1))' == rows');
    inverse_diagonal = @(rows) sum((U' \ unit_columns(rows)).^2, 1)';
    left_out = @(rows) targets(rows, :) - weights(rows, :) ./ inverse_diagonal(rows);
end

% (K' K + ridge L) weights = K' targets, where K has a row for each sample and L one for each
% landmark. Both products are sums over the samples. chol reads only the upper triangle.
function [weights, left_out] = solve_on_landmarks(clf, stream, targets_of, chosen)
    terms = @(F, rows) mpstensor_core('kernel', 'sums', in_frame(clf, F), clf.landmarks, ...
                                      targets_of(rows));
    [triangle, right_side] = mpstensor.data.sum_over(stream, terms);

    % These squares decide the fit's memory. So K' K comes as a triangle, packed by columns, and L
    % is made a few columns at a time.
    count = size(clf.landmarks, 1);
    A = zeros(count);
    unpacked = 0;
    for block = mpstensor.data.blocks(count, count)
        part = clf.ridge * mpstensor_core('kernel', 'matrix', clf.landmarks, ...
                                          clf.landmarks(block{1}, :));
        is_upper = (1:count)' <= block{1};
        part(is_upper) = part(is_upper) + triangle(unpacked + 1:unpacked + nnz(is_upper));
        A(:, block{1}) = part;
        unpacked = unpacked + nnz(is_upper);
    end
    clear('triangle');

    jitter = 1e-12 * trace(A) / size(A, 1);
    A(diagonal_of(A)) = A(diagonal_of(A)) + jitter;

    U = firm_cholesky(A, jitter);
    weights = U \ (U' \ right_side);
    left_out = @(rows) by_leverage(clf, U, weights, rows, targets_of(chosen(rows)));
end

function values = by_leverage(clf, U, weights, rows, targets)
    K = mpstensor_core('kernel', 'matrix', clf.landmarks(rows, :), clf.landmarks);
    leverage = min(sum((U' \ K').^2, 1)', 1 - 1e-6);
    values = targets - (targets - K * weights) ./ (1 - leverage);
end

% If rounding has left the matrix short of positive, its ridge grows until it is.
function U = firm_cholesky(A, ridge)
    [U, failed] = mpstensor.algebra.factorise('chol', A);
    while failed
        ridge = max(10 * ridge, eps);
        A(diagonal_of(A)) = A(diagonal_of(A)) + ridge;
        [U, failed] = mpstensor.algebra.factorise('chol', A);
    end
end

function places = diagonal_of(A)
    places = 1:size(A, 1) + 1:numel(A);
end

function F = in_frame(clf, F)
    F = (F - clf.origin) .* clf.scale;
end

% A kernel's weights are large and cancel, so they must follow its landmarks. These give the nearest
% function to the old one.
function clf = follow_landmarks(clf, before)
    ridge = 0.01;
    moved = clf.landmarks;
    if ~isequal(moved, before.landmarks)
        K = mpstensor_core('kernel', 'matrix', moved, moved) + ridge * eye(size(moved, 1));
        values = mpstensor_core('kernel', 'times', moved, before.landmarks, before.weights);
        clf.weights = K \ (values + ridge * before.weights);
    end
end

%% Prediction

function [labels, scores, values] = predict(clf, F)
    [labels, scores, values] = mpstensor.data.predict_by_regression(clf, prepare(clf), F);
end

function regress = prepare(clf)
    mpstensor.internal.check_model(clf, {'kernel'}, 2);
    [count, width] = size(mpstensor.internal.check_field(clf, 'landmarks', [NaN, NaN]));
    output_count = size(mpstensor.internal.check_field(clf, 'weights', [count, NaN]), 2);
    scale_count = 1;
    if isfield(clf, 'is_standardised')
        scale_count = width;
    end
    mpstensor.internal.check_fields(clf, {'origin', [1, width]; 'scale', [1, scale_count]
                                          'gamma', [1, 1]; 'offset', [1, output_count]});
    times_kernel = @(F) mpstensor_core('kernel', 'times', F, clf.landmarks, clf.weights);
    regress = @(F) times_kernel(in_frame(clf, F)) + clf.offset;
end

function predictor = lda()
    % Linear discriminant analysis with a shrunk covariance.
    predictor.order = 1;
    predictor.settings = {'Shrinkage', 'fractions', [0.01, 0.1, 0.5]};
    predictor.brief.Shrinkage = [0.1, 0.5];
    predictor.takes_prior = true;
    predictor.gives_probabilities = true;

    predictor.train = @train;
    predictor.train_on_stream = @train_on_stream;
    predictor.predict = @predict;
    predictor.prepare = @prepare;
    predictor.roundings = {'weights', 0.0003};
    predictor.rule = 'means';
    predictor.describe = @(clf) sprintf('LDA, shrinkage %.3g', ...
                                        mpstensor.internal.check_field(clf, 'shrinkage', [1, 1]));
end

function clf = train(F, labels, varargin)
    options = mpstensor.parse_options(varargin, {'Shrinkage', 'auto', 'any'
                                                 'Prior', 'empirical', 'any'});
    F = mpstensor.data.check_features(F);
    [index, classes] = mpstensor.data.encode_labels(labels, size(F, 1));
    if size(classes, 1) < 2
        error('mpstensor:classCount', 'the labels have one class; LDA needs at least two classes');
    end
    shrinkage = [];
    if ~(ischar(options.Shrinkage) && strcmpi(options.Shrinkage, 'auto'))
        shrinkage = mpstensor.check_value('''Shrinkage'', if not ''auto'',', options.Shrinkage, ...
                                          'fraction');
    end

    dataset = struct('task', mpstensor.internal.plugin('tasks', 'classification'), 'index', ...
                     index, 'truth', index, 'output_count', size(classes, 1));
    as_given = @(F, dataset) solve(F, dataset.index, classes, shrinkage, options.Prior);
    [clf, scales] = mpstensor.data.in_better_units(F, dataset, as_given, @predict, ...
                                                   isempty(shrinkage));
    [clf.mean, clf.scale] = deal(clf.mean ./ scales, clf.scale ./ scales);
end

function clf = solve(F, index, classes, shrinkage, prior)
    % Without shrinkage each feature's unit is free, so choose those that round least.
    [F, origin, unit] = mpstensor.algebra.standard_frame(F);
    if isequal(shrinkage, 0) && size(F, 2) <= size(F, 1)
        units = mpstensor.algebra.power_of_two(max(abs(F), [], 1));
        F = F ./ units;
        unit = unit * units;
    end

    [means, class_sizes] = mpstensor.algebra.class_means(F, index, size(classes, 1));
    prior = mpstensor.data.read_prior(prior, class_sizes');
    [weights, shrinkage] = solve_pooled(F - means(index, :), means', shrinkage);

    clf = assemble(classes, prior, shrinkage, origin, unit, means, weights);
end

% Features that are all at hand may be too wide for a square matrix, which `train` can avoid.
function clf = train_on_stream(stream, dataset, varargin)
    if size(stream.example.F, 1) == stream.count
        clf = train(stream.example.F, dataset.truth, varargin{:});
        return
    end
    options = mpstensor.parse_options(varargin, {'Shrinkage', 0.1, 'fraction'
                                                 'Prior', 'empirical', 'any'});
    scatter = mpstensor.data.class_scatter(stream, dataset.index);
    prior = mpstensor.data.read_prior(options.Prior, scatter.class_sizes');

    U = mpstensor.algebra.shrunk_cholesky(scatter.covariance, options.Shrinkage, scatter.variance);
    weights = U \ (U' \ scatter.means');
    clf = assemble(dataset.classes, prior, options.Shrinkage, scatter.origin, scatter.unit, ...
                   scatter.means, weights);
end

function clf = assemble(classes, prior, shrinkage, origin, unit, means, weights)
    clf = struct('method', 'lda', 'format', 1, 'classes', [], 'prior', prior, ...
                 'shrinkage', shrinkage, 'mean', origin, 'scale', unit .* ones(size(origin)), ...
                 'weights', weights, 'offsets', -sum(means' .* weights, 1) / 2);
    clf = mpstensor.data.store_classes(clf, classes);
end

% Solves (shrunk covariance) * weights = means, with a square matrix on the smaller side only.
function [weights, shrinkage] = solve_pooled(residuals, means, shrinkage)
    [count, width] = size(residuals);
    variance = mpstensor.algebra.typical_variance(residuals);
    if width <= count
        gram = residuals' * residuals / count;
    else
        gram = residuals * residuals' / count;
    end
    if isempty(shrinkage)
        shrinkage = ledoit_wolf(residuals, gram);
    end

    if width <= count
        U = mpstensor.algebra.shrunk_cholesky(gram, shrinkage, variance);
        weights = U \ (U' \ means);
    else
        s = max(shrinkage, 1e-9); % Woodbury's identity divides a difference by this
        U = mpstensor.algebra.shrunk_cholesky(gram, s, variance);
        explained = residuals' * (U \ (U' \ (residuals * means))) * ((1 - s) / count);
        weights = (means - explained) / (s * variance);
    end
end

% Either Gram matrix has the covariance's trace and Frobenius norm, which is all that this needs.
function shrinkage = ledoit_wolf(residuals, gram)
    [count, width] = size(residuals);
    squared_norm = sum(gram(:).^2);
    sampling_error = (mean(sum(residuals.^2, 2).^2) - squared_norm) / count;
    distance_to_target = squared_norm - trace(gram)^2 / width;
    shrinkage = min(max(sampling_error, 0) / max(distance_to_target, realmin), 1);
end

function [labels, scores] = predict(clf, F)
    classes = check_classifier(clf);
    mpstensor.internal.check_room(24 * size(F, 1) * size(classes, 1), 'a score for each class');
    [evidence, scores] = classify(clf, mpstensor.data.check_features(F, size(clf.weights, 1)));
    [~, winners] = max(evidence, [], 2);
    labels = classes(winners, :);
end

function apply = prepare(clf)
    check_classifier(clf);
    apply = @(F) classify(clf, F);
end

% Evidence is the logarithm of each class's probability, but for a term that all classes share.
function [evidence, scores] = classify(clf, F)
    evidence = ((F - clf.mean) ./ clf.scale) * clf.weights + clf.offsets;
    if ~all(isfinite(evidence(:)))
        error('mpstensor:overflow', 'the features are too far from the training ones to compare');
    end
    evidence = evidence + log(clf.prior);
    if nargout > 1
        scores = mpstensor.algebra.softmax(evidence);
    end
end

function classes = check_classifier(clf)
    mpstensor.internal.check_model(clf, {'lda'});
    classes = mpstensor.data.stored_classes(clf);
    class_count = size(classes, 1);
    width = size(mpstensor.internal.check_field(clf, 'weights', [NaN, class_count]), 1);

    mpstensor.internal.check_fields(clf, {'mean', [1, width]; 'scale', [1, width]
                                          'offsets', [1, class_count]; 'prior', [1, class_count]});
    mpstensor.internal.check_field(clf, 'prior', @(x) all(x >= 0) && any(x), 'probabilities');
end

function pipeline = train(recipe, front, subset, dataset)
    % A whole pipeline, trained on a dataset: an array, a source, or the shares of MPI processes.
    % `front` is the recipe's front on a subset of it, which is kept if that is all of it.
    is_whole = dataset.is_in_memory && numel(subset.index) == numel(dataset.index);
    if ~isempty(front.core_size)
        recipe.core_size = front.core_size;
    end

    % The features of all the samples, as a stream.
    if is_whole
        pipeline = cut_if_plain(front.pipeline, recipe, dataset);
        pipeline.basis = front.span.basis();
        features = mpstensor.data.stream_of_features(front.F, dataset.index);
    else
        [pipeline, features] = retrain_front(front.pipeline, recipe, subset, dataset);
    end

    % The whitening, as a part of the basis. Scripts know a plain one's scale, so that stays.
    predictor = mpstensor.internal.plugin('predictors', recipe.settings.classifier);
    if predictor.wants_whitening
        W = whitening(features, dataset.index, recipe.settings.shrinkage, ...
                      recipe.is_plain && is_whole);
        read = features.read;
        features.read = @(i) read(i) * W;
        features.example.F = features.example.F * W;
        if isempty(pipeline.basis)
            pipeline.basis = full(W * eye(size(features.example.F, 2)));
        else
            pipeline.basis = pipeline.basis * W;
        end
    end

    if recipe.is_logarithmic
        dataset.truth = log(dataset.truth);
    end
    pipeline.classifier = train_classifier(predictor, recipe, features, dataset);
    if recipe.is_logarithmic
        of_logarithms = intersect(fieldnames(pipeline.classifier), {'left_out_errors'});
        pipeline.classifier = rmfield(pipeline.classifier, of_logarithms);
        pipeline.is_logarithmic = true;
    end
    pipeline.settings = recipe.settings;
end

%% The front

% Scripts take a plain model's first features, so it must give only the part that is kept.
function pipeline = cut_if_plain(pipeline, recipe, dataset)
    if recipe.is_plain
        method = mpstensor.internal.plugin('methods', recipe.method);
        width = size(method.features(pipeline.model, []), 2);
        if ~isempty(recipe.core_size) && numel(pipeline.columns) < width
            X = mpstensor.pipeline.apply_lift(pipeline.lift, dataset.X);
            pipeline.model = method.train(X, dataset.index, recipe);
        end
        pipeline.columns = 1:numel(pipeline.columns);
    end
end

% The decomposition is a sum over the blocks of the lifted stream, which is never held whole if it
% is large. The lift, the size of the core and the principal directions are those of the subset.
function [pipeline, features] = retrain_front(pipeline, recipe, subset, dataset)
    lift = pipeline.lift;
    lifted_size = mpstensor.pipeline.lifted_size(lift);
    apply = @(X) mpstensor.pipeline.apply_lift(lift, X);
    lifted_of = @(stream) mpstensor.data.map_stream(stream, apply, prod(lifted_size));
    lifted = lifted_of(dataset.stream);

    if ~isempty(pipeline.model) && numel(dataset.index) > recipe.most_taught
        chosen = mpstensor.data.spread_choice(dataset.index, recipe.most_taught, recipe.seed);
        part = mpstensor.data.part_of_stream(dataset.stream, dataset.sample_size, chosen);
        pipeline = decompose(pipeline, recipe, lifted_of(part), lifted_size, dataset);
    elseif ~isempty(pipeline.model)
        pipeline = decompose(pipeline, recipe, lifted, lifted_size, dataset);
    end

    features_of = mpstensor.pipeline.features(pipeline);
    example = features_of(subset.X);
    if ~isempty(recipe.directions)
        count = min(max(round(numel(subset.index) / 4), recipe.directions), recipe.most_directions);
        [span, example] = mpstensor.algebra.leading_span(example', count);
        pipeline.basis = span.basis();
    end

    [~, of_lifted] = mpstensor.pipeline.features(pipeline);
    features = mpstensor.data.map_stream(lifted, of_lifted, size(example, 2));
    features.example = struct('F', example, 'index', subset.index);
end

function pipeline = decompose(pipeline, recipe, stream, sample_size, dataset)
    method = mpstensor.internal.plugin('methods', recipe.method);
    own_rows = cat(1, zeros(0, 1), stream.rows{:});
    if ~method.takes_sources && (dataset.is_in_memory || ~isempty(dataset.input.windows))
        samples = mpstensor.data.gather(stream, sample_size, own_rows);
    else
        samples = mpstensor.data.make_source(stream.read, numel(stream.rows), sample_size, ...
                                             stream.memory);
    end
    pairs = {};
    if stream.is_distributed
        pairs = {'Distributed', true};
    end
    pipeline.model = method.train(samples, dataset.index(own_rows), recipe, pairs{:});
    pipeline.columns = 1:min(size(method.features(pipeline.model, []), 2), recipe.features);
end

%% The classifier

% By the shrunk within-class covariance, and then to a mean squared distance of 1.
function W = whitening(features, index, shrinkage, keeps_scale)
    if shrinkage == 1 && ~keeps_scale
        % That leaves a mere factor.
        [~, origin, unit] = mpstensor.algebra.standard_frame(features.example.F);
        moments = @(F) deal(sum(F, 1), dot(F(:), F(:)));
        [sums, squares] = mpstensor.data.sum_over(features, @(F, ~) moments((F - origin) / unit));
        total_variance = squares / features.count - sum((sums / features.count).^2);
        W = 1 / unit;
    else
        scatter = mpstensor.data.class_scatter(features, index);
        W = mpstensor.algebra.whitening_matrix(scatter, shrinkage);
        if keeps_scale
            return
        end

        % The total covariance is that within the classes and that of their means.
        shares = scatter.class_sizes / sum(scatter.class_sizes);
        between = sqrt(shares) .* (scatter.means - shares' * scatter.means);
        framed = W * scatter.unit;
        total_variance = sum(sum(framed .* (scatter.covariance * framed))) + ...
                         sum(sum((between * framed).^2));
    end
    if total_variance > 0
        W = W / sqrt(2 * total_variance);
    end
end

% It learns the classes' numbers. One that cannot learn from sums gets a stratified part.
function clf = train_classifier(predictor, recipe, features, dataset)
    dataset.classes = (1:size(dataset.classes, 1))';
    pairs = [mpstensor.pipeline.setting_pairs(predictor, recipe.settings), ...
             dataset.task.predictor_options];
    if predictor.takes_prior && ~isempty(recipe.prior)
        pairs = [pairs, {'Prior', recipe.prior}];
    end

    if isempty(predictor.train_on_stream)
        chosen = mpstensor.data.spread_choice(dataset.index, recipe.most_rows, recipe.seed);
        F = mpstensor.data.pick_rows(features, chosen);
        clf = predictor.train(F, dataset.truth(chosen, :), pairs{:});
    else
        clf = predictor.train_on_stream(features, dataset, pairs{:});
    end
end

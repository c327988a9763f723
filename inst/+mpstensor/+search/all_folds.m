function parts = all_folds(subset, recipe, front)
    % A struct row of mpstensor.search.fold_features, for the folds that hold out something.
    % `front` is the recipe's front on the whole subset.
    numbers = subset.split.numbers;
    kind = mpstensor.internal.plugin('lifts', recipe.lift);
    method = mpstensor.internal.plugin('methods', recipe.method);
    method_uses_labels = method.is_supervised && ~isempty(front.pipeline.model);
    parts = [];

    % Without labels, what is learned from all the samples gives nothing away.
    if ~kind.is_supervised && ~method_uses_labels && ~isempty(numbers)
        parts = part_of(front, numbers, subset.split);
        return
    end

    for number = numbers
        taught = mpstensor.data.subset(subset, find(subset.split.fold ~= number));
        lift = front.pipeline.lift;
        if kind.is_supervised
            lift = mpstensor.pipeline.lift_of_recipe(recipe, taught);
        end
        if method_uses_labels
            own = mpstensor.pipeline.train_front(recipe, taught, lift);
            own.pipeline.basis = own.span.basis();
            features_of = mpstensor.pipeline.features(own.pipeline);
            parts = [parts, mpstensor.search.fold_features(features_of(subset.X), number)];
        else
            own = mpstensor.pipeline.train_front(recipe, subset, lift);
            parts = [parts, part_of(own, number, subset.split)];
        end
    end
end

function part = part_of(front, numbers, split)
    part = mpstensor.search.fold_features(front.F, numbers);
    most_taught = numel(split.fold) - min(sum(split.fold == numbers, 1));
    if front.span.is_narrower && most_taught < size(front.F, 2)
        part.outside = outside_the_spans(front.F, numbers, split);
    end
end

% The inverse of a block of the inverse Gram matrix is the Gram matrix of what the other samples
% leave unexplained. A constant feature makes the span one of differences between samples.
function outside = outside_the_spans(F, numbers, split)
    [F, ~, unit] = mpstensor.algebra.standard_frame(F);
    gram = F * F';
    typical = max(trace(gram) / size(F, 1), realmin^0.25);
    factor = mpstensor.algebra.shrunk_cholesky(gram + typical, 1e-9, typical);
    inverse_factor = mpstensor.algebra.factorise('inv', factor);

    outside = zeros(size(split.fold));
    for number = numbers
        rows = inverse_factor(split.fold == number, :);
        outside(split.fold == number) = sum(inv(chol(rows * rows')).^2, 2);
    end
    outside = min(outside * unit * unit, realmax);
end

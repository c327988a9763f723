function folds = all_folds(subset, recipe, pipeline, F)
    % A cell with each fold that holds out something. F has the pipeline's features of the whole
    % subset. If it is [], each fold trains the recipe anew, with the pipeline's lift unless that
    % uses labels.
    split = subset.split;
    framed = in_frame(F, recipe);
    folds = {};
    for number = unique(split.fold(split.is_held))'
        trains = split.fold ~= number;
        if isempty(F)
            part = mpstensor.data.subset(subset, find(trains));
            kind = mpstensor.internal.plugin('lifts', pipeline.lift.name);
            if kind.is_supervised
                front = mpstensor.pipeline.train_front(recipe, part);
            else
                front = mpstensor.pipeline.train_front(recipe, part, pipeline.lift);
            end
            features_of = mpstensor.pipeline.features(front.pipeline);
            framed = in_frame(features_of(subset.X), recipe);
        end
        train = framed(trains, :);
        test = framed(~trains & split.is_held, :);

        % If the basis is the samples' span, a new sample loses what lies outside it. A held-out
        % one must lose that too, or its evidence would be on another scale.
        if ~isempty(pipeline.basis) && nnz(trains) < size(train, 2)
            span = mpstensor.algebra.factorise('qr', train', 0);
            train = train * span;
            test = test * span;
        end
        folds{end + 1} = mpstensor.search.fold(subset, number, train, test, 'framed');
    end
end

% Lifted features are many, and single precision is enough to compare them.
function F = in_frame(F, recipe)
    if ~isempty(F)
        F = mpstensor.algebra.standard_frame(F);
    end
    if ~recipe.is_plain
        F = single(F);
    end
end

function apply = prepared(plugin, model)
    % A lift or a classifier as a function of checked input alone, by its plug-in's `prepare` or
    % else by its usual function. For a classifier that is [evidence, scores] = apply(F).
    if ~isempty(plugin.prepare)
        apply = plugin.prepare(model);
    elseif isfield(plugin, 'predict')
        apply = @(F) from_scores(plugin, model, F);
    else
        apply = @(Y) plugin.apply(model, Y);
    end

    if isfield(model, 'next')
        apply_next = mpstensor.pipeline.prepared(mpstensor.pipeline.check_lift(model.next), ...
                                                 model.next);
        apply = @(Y) apply_next(as_wanted(apply(Y), model.next.sample_size));
    end
end

function Z = as_wanted(Z, sample_size)
    if ~isequal(size(Z, 1:numel(sample_size)), sample_size)
        error('mpstensor:model', 'the lift and its ''next'' do not fit each other');
    end
end

function [evidence, scores] = from_scores(predictor, clf, F)
    [labels, scores] = predictor.predict(clf, F);
    if ~isfield(clf, 'classes')
        evidence = labels;
        return
    end

    % A little more for the winner keeps the classifier's own way with ties.
    winners = mpstensor.data.places_among(labels, size(F, 1), mpstensor.data.stored_classes(clf));
    evidence = log(scores + 1e-3) + 1e-6 * (winners == 1:size(scores, 2));
end

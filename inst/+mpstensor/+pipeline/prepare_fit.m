function ready = prepare_fit(fit)
    % A fit, checked in full and ready to be applied. The checks take far longer than one
    % prediction, so the last few fits are kept, and are checked again only if a bit differs.
    %
    % `ready` has the fields of a fit of the current format, with the plug-in of its `task`. For
    % each pipeline that has a weight, `pipelines` has features(Y) and classify(F), which check
    % nothing more.
    persistent kept % the latest first
    most_fits = 8;
    most_bytes = 2.5e8; % of all but the latest
    if ~isstruct(fit) || ~isscalar(fit)
        mpstensor.pipeline.check_fit(fit);
    end

    % Predictions use none of these many entries, so only their being there is compared.
    compared = fit;
    for name = {'table', 'ranking', 'validation'}
        if isfield(fit, name{1}) && isstruct(fit.(name{1}))
            compared.(name{1}) = {size(fit.(name{1}))};
        end
    end

    for k = 1:numel(kept)
        if mpstensor_core('same', compared, kept(k).fit)
            ready = kept(k).ready;
            kept = kept([k, 1:k - 1, k + 1:end]);
            return
        end
    end

    checked = mpstensor.pipeline.check_fit(fit);
    ready = make_ready(checked);
    facts = whos('checked');
    kept = [struct('fit', compared, 'ready', ready, 'bytes', facts.bytes), kept];
    older_bytes = cumsum([0, kept(2:end).bytes]);
    kept = kept(older_bytes <= most_bytes & (1:numel(kept)) <= most_fits);
end

function ready = make_ready(fit)
    unused = {'table', 'ranking', 'validation'};
    ready = rmfield(fit, unused(isfield(fit, unused)));
    ready.task = mpstensor.internal.plugin('tasks', fit.task);
    pipelines = mpstensor.pipeline.weighted_pipelines(fit);
    prepared = cellfun(@(pipeline) {prepare_one(pipeline, fit.input.sample_size)}, pipelines);
    ready.pipelines = [prepared{:}];

    ready.output_count = ready.pipelines(1).output_count;
    if any([ready.pipelines.output_count] ~= ready.output_count) || ...
       ~any(size(fit.classes, 1) == [0, ready.output_count])
        error('mpstensor:model', 'the fit''s ''classes'' and classifiers differ in their number');
    end
    ready.gauge = mpstensor.pipeline.novelty_gauge(ready);
end

function ready = prepare_one(pipeline, sample_size)
    predictor = mpstensor.internal.plugin_of(pipeline.classifier, 'predictors');
    ready = struct('features', mpstensor.pipeline.features(pipeline), 'weight', pipeline.weight, ...
                   'classify', mpstensor.pipeline.classifier_of(pipeline));

    % Applied to no samples, the steps show whether they fit each other.
    F = ready.features(zeros([sample_size, 0]));
    predictor.predict(pipeline.classifier, F);
    ready.output_count = size(ready.classify(F), 2);
    ready.width = size(F, 2);
    ready.known = @() predictor.known(pipeline.classifier);
end

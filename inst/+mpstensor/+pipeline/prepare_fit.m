function ready = prepare_fit(fit)
    % A fit, checked in full and ready to be applied. The checks take far longer than one
    % prediction, so the last fit is remembered, and is checked again only if a bit of it differs.
    %
    % `ready` has the fields of a fit of the current format, with the plug-in of its `task`. For
    % each pipeline that has a weight, `pipelines` has features(Y) and classify(F), which check
    % nothing more.
    persistent last_fit last_ready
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

    if ~mpstensor_core('same', compared, last_fit)
        last_ready = make_ready(mpstensor.pipeline.check_fit(fit));
        last_fit = compared;
    end
    ready = last_ready;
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
                   'classify', mpstensor.pipeline.prepared(predictor, pipeline.classifier));

    if isfield(pipeline, 'is_logarithmic')
        logarithms = ready.classify;
        ready.classify = @(F) exp(min(logarithms(F), 700));
    end

    % Applied to no samples, the steps show whether they fit each other.
    F = ready.features(zeros([sample_size, 0]));
    predictor.predict(pipeline.classifier, F);
    ready.output_count = size(ready.classify(F), 2);
    ready.width = size(F, 2);
    ready.known = @() predictor.known(pipeline.classifier);
end

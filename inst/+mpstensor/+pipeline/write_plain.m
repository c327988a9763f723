function fit = write_plain(fit, pipeline, table)
    % A fit keeps its plain pipeline in the fields `model`, `whitening`, `classifier`, `settings`
    % and `table`, where scripts look for it. Only the *_plain functions know how the forms match.
    fit = mpstensor.pipeline.put_plain(fit, pipeline);
    fit.classifier = mpstensor.data.store_classes(fit.classifier, ...
                                                  mpstensor.data.stored_classes(fit));
    fit.table = table;

    % The settings are the table's first row, with what the model came to have.
    method = mpstensor.internal.plugin_of(fit.model, 'methods');
    width = size(method.features(fit.model, []), 2);
    [~, core_sizes] = method.leading(fit.model, zeros(1, width), Inf);
    fit.settings = rmfield(table(1), {'accuracy', 'smooth_error', 'validated'});
    fit.settings.features = numel(pipeline.columns);
    fit.settings.core_size = core_sizes{1};
end

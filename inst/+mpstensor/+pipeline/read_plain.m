function pipeline = read_plain(fit)
    % A fit's plain pipeline, in the form of the others.
    method = mpstensor.internal.plugin_of(fit.model, 'methods');
    available = size(method.features(fit.model, []), 2);
    width = mpstensor.internal.check_field(fit.settings, 'features', @(x) any(x == 1:available), ...
                                           'at most what ''model'' gives');

    no_lift = struct('method', 'lift', 'format', 2, 'name', 'none', ...
                     'sample_size', fit.input.sample_size, 'offset', 0, 'scale', 1);
    pipeline = mpstensor.pipeline.blank(no_lift);
    pipeline.model = fit.model;
    pipeline.columns = 1:width;
    if ~isempty(fit.whitening)
        pipeline.basis = mpstensor.internal.check_field(fit, 'whitening', [width, width]);
    end
    pipeline.classifier = fit.classifier;
    pipeline.settings = fit.settings;
    pipeline.weight = fit.weight;
end

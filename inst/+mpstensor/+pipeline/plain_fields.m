function adapter = plain_fields()
    % A fit keeps its plain pipeline in the fields `model`, `whitening`, `classifier`, `settings`
    % and `table`, where scripts look for it. Only these functions know how the two forms match.
    adapter.write = @write; % fit = write(fit, pipeline, table)
    adapter.put = @put; % fit = put(fit, pipeline) replaces its steps alone
    adapter.check = @check; % check(fit)
    adapter.read = @read; % pipeline = read(fit)
end

function fit = put(fit, pipeline)
    fit.model = pipeline.model;
    fit.whitening = pipeline.basis;
    fit.classifier = pipeline.classifier;
end

function fit = write(fit, pipeline, table)
    fit = put(fit, pipeline);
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

function check(fit)
    for name = {'settings', 'model', 'classifier'}
        mpstensor.internal.check_field(fit, name{1}, @(x) isstruct(x) && isscalar(x), 'a struct');
    end
    mpstensor.internal.check_field(fit, 'table', @(x) isstruct(x) && ~isempty(x), 'a struct array');
    mpstensor.internal.check_field(fit.settings, 'features', [1, 1]);

    is_known = @(x) ischar(x) && isrow(x) && ~isempty(mpstensor.internal.plugin('predictors', x));
    name = mpstensor.internal.check_field(fit.settings, 'classifier', is_known, ...
                                          'a classifier''s name');
    predictor = mpstensor.internal.plugin('predictors', name);
    mpstensor.internal.check_field(fit, 'whitening', ...
                                   @(x) isempty(x) ~= predictor.wants_whitening, ...
                                   'a matrix if the classifier whitens, and else []');
end

function pipeline = read(fit)
    method = mpstensor.internal.plugin_of(fit.model, 'methods');
    available = size(method.features(fit.model, []), 2);
    width = mpstensor.internal.check_field(fit.settings, 'features', @(x) any(x == 1:available), ...
                                           'at most what ''model'' gives');

    no_lift = struct('name', 'none', 'sample_size', fit.input.sample_size, 'offset', 0, 'scale', 1);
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

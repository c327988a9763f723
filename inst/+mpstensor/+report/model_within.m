function [model, method, caption] = model_within(model, ability)
    % A sound model whose method has this ability: the one given, or the one that a fit holds.
    % `caption` then tells the reader of a figure so, and is else ''.
    caption = '';
    plugins = mpstensor.internal.plugins('methods');
    able = {plugins(~cellfun('isempty', {plugins.(ability)})).name};

    mpstensor.internal.check_model(model, [able, {'fit'}], 4);
    if strcmp(model.method, 'fit')
        fit = mpstensor.pipeline.check_fit(model);
        caption = 'The fit''s plain pipeline, which has no lift';
        if isempty(fit.model) && isfield(model, 'is_compact')
            error('mpstensor:model', ...
                  'this compact fit has kept no plain pipeline; give the whole fit');
        elseif isempty(fit.model)
            error('mpstensor:model', ['a fit of numbers has no plain pipeline to draw; give a ' ...
                                      'model, such as that of mps_train']);
        elseif fit.weight == 0
            caption = [caption ' and no weight in its predictions'];
        end
        model = fit.model;
        mpstensor.internal.check_model(model, able);
    end

    method = mpstensor.internal.plugin_of(model, 'methods');
    method.features(model, []); % refuses a damaged model
end

function plugin = plugin_of(model, kind)
    % The plug-in of this kind that a model names in its field 'method'. Refuses what is no model
    % of that kind.
    plugin = [];
    if isscalar(model) && isfield(model, 'method') && ischar(model.method) && isrow(model.method)
        plugin = mpstensor.internal.plugin(kind, model.method);
    end

    if isempty(plugin)
        plugins = mpstensor.internal.plugins(kind);
        mpstensor.internal.check_model(model, {plugins.name});
    end
    mpstensor.internal.check_model(model, {plugin.name}, plugin.format);
end

function pipelines = weighted_pipelines(fit)
    % A row of cells with each pipeline that has a weight in a fit, the plain one first.
    pipelines = fit.members(:)';
    if fit.weight ~= 0
        adapter = mpstensor.pipeline.plain_fields();
        pipelines = [{adapter.read(fit)}, pipelines];
    end
end

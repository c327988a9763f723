function pipelines = weighted_pipelines(fit)
    % A row of cells with each pipeline that has a weight in a fit, the plain one first.
    pipelines = fit.members(:)';
    if fit.weight ~= 0
        pipelines = [{mpstensor.pipeline.read_plain(fit)}, pipelines];
    end
end

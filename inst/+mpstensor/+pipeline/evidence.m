function [total, features] = evidence(fit, Y)
    % The joint evidence of a prepared fit, for checked samples without gaps, and a cell with each
    % pipeline's features.
    total = 0;
    features = cell(size(fit.pipelines));
    for p = 1:numel(features)
        pipeline = fit.pipelines(p);
        features{p} = pipeline.features(Y);
        total = total + pipeline.weight * pipeline.classify(features{p});
    end
end

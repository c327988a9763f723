function [labels, scores, strangeness, is_near] = answer(fit, Y)
    % The predictions of a prepared fit, for checked samples. For the last two outputs, see
    % mpstensor.pipeline.novelty_gauge; a fit that held out very few samples cannot tell.
    Y = mpstensor.pipeline.fill_gaps(fit.input, Y);
    if fit.is_calibrated
        [evidence, features] = mpstensor.pipeline.evidence(fit, Y);
        own_scores = [];
    else
        features = {fit.pipelines.features(Y)};
        [evidence, own_scores] = fit.pipelines.classify(features{1});
    end
    [labels, scores] = fit.task.decide(fit, evidence, own_scores);

    if nargout > 2 && ~isempty(fit.gauge) && numel(fit.gauge.held) >= 20
        [strangeness, is_near] = fit.gauge.screen(features, evidence);
    else
        strangeness = -Inf(size(evidence, 1), 1);
        is_near = false(size(strangeness));
    end
end

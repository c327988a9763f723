function fit = put_plain(fit, pipeline)
    % Puts a plain pipeline's steps into a fit's `model`, `whitening` and `classifier`.
    fit.model = pipeline.model;
    fit.whitening = pipeline.basis;
    fit.classifier = pipeline.classifier;
end

function classify = classifier_of(pipeline)
    % A function that gives a pipeline's evidence from its features, and checks nothing more.
    predictor = mpstensor.internal.plugin_of(pipeline.classifier, 'predictors');
    classify = mpstensor.pipeline.prepared(predictor, pipeline.classifier);
    if isfield(pipeline, 'is_logarithmic')
        classify = @(F) exp(min(classify(F), 700));
    end
end

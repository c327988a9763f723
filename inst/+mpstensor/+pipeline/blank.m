function pipeline = blank(lift)
    % A pipeline takes a sample through these steps in turn. This one has only its lift so far.
    pipeline.lift = lift; % a result of lift_train
    pipeline.model = []; % the decomposition of the lifted samples, or []
    pipeline.columns = []; % which of its features are used
    pipeline.basis = []; % a matrix that they are multiplied by, which whitens too, or []
    pipeline.classifier = []; % or the predictor of numbers

    pipeline.settings = []; % those of the classifier
    pipeline.weight = 0; % the factor for its evidence in a fit
end

function model = model_within(model, methods)
    % A sound model of one of these methods: the one given, or the one that a fit holds.
    check_model(model, [methods, {'fit'}]);
    if strcmp(model.method, 'fit')
        check_fit(model);
        model = model.model;
        check_model(model, methods);
    end
    tensor_features(model, []); % refuses a damaged model
end

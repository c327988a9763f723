function check_fit(fit)
    % Refuses what is not a whole result of tensor_fit.
    check_model(fit, {'fit'});
    for name = {'settings', 'model', 'classifier'}
        check_field(fit, name{1}, @(x) isstruct(x) && isscalar(x), 'a struct');
    end
    check_field(fit, 'table', @(x) isstruct(x) && ~isempty(x), 'a struct array');
    check_field(fit.settings, 'features', [1, 1]);
    kind = check_field(fit.settings, 'classifier', @ischar, 'a name');
    check_field(fit, 'whitening', @(x) isempty(x) ~= strcmp(kind, 'whitened'), ...
                'a matrix if the classifier is ''whitened'', and else []');
    check_model(fit.classifier, {'knn', 'lda'});
end

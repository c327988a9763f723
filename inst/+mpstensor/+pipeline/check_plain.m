function check_plain(fit)
    % Refuses a fit whose plain pipeline is damaged.
    for name = {'settings', 'model', 'classifier'}
        mpstensor.internal.check_field(fit, name{1}, @(x) isstruct(x) && isscalar(x), 'a struct');
    end
    mpstensor.internal.check_field(fit, 'table', @(x) isstruct(x) && ~isempty(x), 'a struct array');
    mpstensor.internal.check_field(fit.settings, 'features', [1, 1]);

    is_known = @(x) ischar(x) && isrow(x) && ~isempty(mpstensor.internal.plugin('predictors', x));
    name = mpstensor.internal.check_field(fit.settings, 'classifier', is_known, ...
                                          'a classifier''s name');
    predictor = mpstensor.internal.plugin('predictors', name);
    mpstensor.internal.check_field(fit, 'whitening', ...
                                   @(x) isempty(x) ~= predictor.wants_whitening, ...
                                   'a matrix if the classifier whitens, and else []');
end

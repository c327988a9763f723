function check_model(model, methods)
    % Refuses what is not a model of one of these methods, in a format that this version reads.
    if ~isstruct(model) || ~isscalar(model)
        error('mpstensor:model', 'the model is %s; it must be the struct that a trainer returned', ...
              mpstensor.describe(model));
    end
    check_field(model, 'method', @(x) ischar(x) && isrow(x) && any(strcmp(x, methods)), ...
                ['''' strjoin(methods, ''' or ''') '''']);
    check_field(model, 'format', @(x) isnumeric(x) && isequal(x, 1), ...
                '1; a higher one needs a newer mpstensor');
end

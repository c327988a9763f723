function check_model(value, names, newest_format)
    % Refuses what is not a model of one of these methods, in a format that this version reads.
    if ~isstruct(value) || ~isscalar(value)
        error('mpstensor:model', ...
              'the model is %s; it must be the struct that a trainer returned', ...
              mpstensor.describe(value));
    end
    if nargin < 3
        newest_format = 1;
    end

    if ~isfield(value, 'method') || ~ischar(value.method) || ~isrow(value.method) || ...
       ~any(strcmp(value.method, names))
        mpstensor.internal.check_field(value, 'method', @(~) false, ...
                                       ['''' strjoin(names, ''' or ''') '''']);
    end
    if ~isfield(value, 'format') || ~isnumeric(value.format) || ~isscalar(value.format) || ...
       ~any(value.format == 1:newest_format)
        wanted = sprintf('at most %d; a higher one needs a newer mpstensor', newest_format);
        mpstensor.internal.check_field(value, 'format', @(~) false, wanted);
    end
end

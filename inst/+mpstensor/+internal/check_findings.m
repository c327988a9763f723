function findings = check_findings(model)
    % A fit's or a result's field 'findings', checked.
    is_sound = @(x) isstruct(x) && all(isfield(x, {'cause', 'text'})) && ...
                    iscellstr({x.cause, x.text}) && all(cellfun(@isrow, {x.cause, x.text}));
    findings = mpstensor.internal.check_field(model, 'findings', is_sound, ...
                                              'a struct array of causes and texts');
end

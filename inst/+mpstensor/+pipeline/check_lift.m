function kind = check_lift(value)
    % Refuses what is not a result of lift_train, and gives its plug-in.
    mpstensor.internal.check_model(value, {'lift'}, 2);
    is_known = @(x) ischar(x) && isrow(x) && ~isempty(mpstensor.internal.plugin('lifts', x));
    name = mpstensor.internal.check_field(value, 'name', is_known, 'the name of a lift');
    mpstensor.internal.sample_size_of(value);
    kind = mpstensor.internal.plugin('lifts', name);
end

function sizes = sample_size_of(model)
    % A model's field 'sample_size', checked.
    sizes = mpstensor.internal.check_field(model, 'sample_size', [1, NaN]);
    if any(sizes < 1 | sizes ~= round(sizes)) || prod(sizes) > 1e15
        mpstensor.internal.check_field(model, 'sample_size', @(~) false, ...
                                       'whole numbers of at least 1');
    end
end

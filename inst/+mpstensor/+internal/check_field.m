function value = check_field(model, name, fits, wanted)
    % A model's field, which must pass a test, or be finite doubles of a size (NaN: any but 0).
    if ~isfield(model, name)
        error('mpstensor:model', 'the model has no field ''%s''', name);
    end
    value = model.(name);

    if isnumeric(fits)
        good = mpstensor_core('fits', value, fits);
    else
        good = fits(value);
    end
    if good
        return
    end

    if isnumeric(fits)
        wanted = ['finite doubles of size ' strrep(mpstensor.size_text(fits), 'NaN', 'N')];
    end
    error('mpstensor:model', 'the model''s field ''%s'' is %s; it must be %s', name, ...
          mpstensor.describe(value), wanted);
end

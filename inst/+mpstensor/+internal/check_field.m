function value = check_field(model, name, fits, wanted)
    % A model's field, which must pass a test, or be finite doubles of a size (NaN: any but 0).
    if ~isfield(model, name)
        error('mpstensor:model', 'the model has no field ''%s''', name);
    end
    value = model.(name);

    if isnumeric(fits)
        sizes = size(value, 1:numel(fits));
        good = isa(value, 'double') && isreal(value) && ~issparse(value) && ...
               ndims(value) <= numel(fits) && ...
               all(sizes == fits | (isnan(fits) & sizes > 0)) && all(isfinite(value(:)));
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

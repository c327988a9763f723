function value = unpack(value)
    % A compact fit, or any part of one, with its arrays as doubles again.
    %
    % A packed array is a struct. Its field `packed` has the bytes of tensor_compress, or singles.
    % If it has `row_powers`, row i is multiplied by 2 ^ row_powers(i).
    if iscell(value) && ~iscellstr(value)
        value = cellfun(@mpstensor.pipeline.unpack, value, 'UniformOutput', false);
    elseif isstruct(value) && isscalar(value) && isfield(value, 'packed')
        array = unpack_array(value.packed);
        if isfield(value, 'row_powers')
            array = array .* 2.^mpstensor.pipeline.unpack(value.row_powers);
        end
        value = array;
    elseif isstruct(value) && isscalar(value)
        value = structfun(@mpstensor.pipeline.unpack, value, 'UniformOutput', false);
        if isfield(value, 'singular_values')
            value.is_rounded = true; % see mpstensor.pipeline.factor_faults
        end
    end
end

function value = unpack_array(packed)
    if isa(packed, 'single')
        value = double(packed);
        return
    end
    try
        facts = mpstensor_core('describe', packed);
        value = mpstensor_core('decompress', packed, 0 * facts(3:end), facts(3:end));
    catch failure
        error('mpstensor:model', 'the compact fit is damaged: %s', failure.message);
    end
end

function [array_of, checksum] = open_safetensors(file)
    % A safetensors file is the length of a JSON table, that table, and raw arrays.
    %
    % array_of(name, shape) checks an array, and gives it as a matrix of singles whose columns are
    % the entries of its first mode. The `shape` is as Python has it.
    most_table_bytes = 1e6;
    [stream, byte_count] = mpstensor.files.open_file(file);
    closer = onCleanup(@() fclose(stream));

    % The table comes first, so that a large file of another kind is refused unread.
    table_bytes = fread(stream, 1, 'uint64', 0, 'ieee-le');
    if byte_count < 8 || table_bytes > min(byte_count - 8, most_table_bytes)
        mpstensor.network.refuse(file, 'it is not a safetensors file, or it is cut short');
    end
    table = mpstensor.network.read_json(fread(stream, table_bytes, '*uint8'), file);

    mpstensor.internal.check_room(4 * byte_count, ['reading ' file]);
    frewind(stream);
    bytes = fread(stream, byte_count, '*uint8');
    checksum = mpstensor.network.sha256(bytes);
    array_of = @(name, shape) take_array(bytes, 8 + table_bytes, table, name, shape, file);
end

function array = take_array(bytes, start, table, name, shape, file)
    refuse = @(reason, varargin) mpstensor.network.refuse(file, ['its array %s ' reason], ...
                                                          name, varargin{:});
    field = strrep(name, '.', '_');
    if ~isfield(table, field)
        refuse('is missing');
    end
    entry = table.(field);
    are_counts = @(x) isnumeric(x) && iscolumn(x) && all(x >= 0 & x == round(x));
    if ~isscalar(entry) || ~all(isfield(entry, {'dtype', 'shape', 'data_offsets'})) || ...
       ~are_counts(entry.shape) || ~are_counts(entry.data_offsets) || numel(entry.data_offsets) ~= 2
        refuse('has a damaged entry in the table');
    end

    span = start + entry.data_offsets;
    if ~strcmp(entry.dtype, 'F32')
        refuse('is %s, not ''F32''; convert the model to float32', mpstensor.describe(entry.dtype));
    elseif ~isequal(entry.shape', shape)
        refuse('is %s, where config.json calls for %s', mpstensor.size_text(entry.shape'), ...
               mpstensor.size_text(shape));
    elseif diff(span) ~= 4 * prod(shape)
        refuse('has a damaged entry in the table');
    elseif span(2) > numel(bytes)
        refuse('is cut short');
    end

    array = reshape(typecast(bytes(span(1) + 1:span(2)), 'single'), [], shape(1));
    if ~all(isfinite(array(:)))
        refuse('has NaN or Inf');
    elseif numel(shape) > 1 && ~any(array(:))
        refuse('is all zeros, as after a copy that did not finish');
    end
end

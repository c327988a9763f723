function value = read_json(bytes, file)
    % A JSON object, as a struct whose names have '_' in place of '.'. `file` is for the error.
    most_brackets = 4000; % the decoder calls itself for each, and could overrun the stack
    try
        assert(nnz(bytes == '[' | bytes == '{') <= most_brackets, 'it has too many parts');
        value = jsondecode(char(bytes(:)'));
        assert(isstruct(value) && isscalar(value), 'it is not one object');
    catch failure
        mpstensor.network.refuse(file, 'its JSON is damaged (%s)', failure.message);
    end
end

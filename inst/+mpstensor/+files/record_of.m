function record = record_of(data, options)
    % How the files of a result of load_tensors were read, with these loading options. It is all
    % that mpstensor.files.load_like needs to read others alike.
    record = struct('pictures', data.reading, 'Size', options.Size, 'channels', options.channels);
    if isfield(data, 'layout')
        record.layout = data.layout;
    end
end

function batch = read_batch(source, index)
    % One batch of a source. Whatever goes wrong, the error names the batch.
    try
        batch = source.read(index);
    catch failure
        identifier = 'mpstensor:source';
        if strncmp(failure.identifier, 'mpstensor:', 10)
            identifier = failure.identifier;
        end
        error(identifier, '%s could not be read: %s', ...
              mpstensor.data.batch_name(source, index), failure.message);
    end
end

function F = map_batches(to_rows, Y)
    % Applies a function to an array, or to each batch of a source, and stacks the rows.
    if ~isstruct(Y)
        F = to_rows(Y);
        return
    end
    mpstensor.internal.open_source(Y, 0, false);
    parts = [{to_rows([])}; cell(Y.batch_count, 1)];
    meter = mpstensor.progress('batches', Y.batch_count, Y.verbose);
    for i = 1:Y.batch_count
        batch = mpstensor.internal.read_batch(Y, i);
        try
            parts{1 + i} = to_rows(batch);
        catch failure
            error(failure.identifier, '%s: %s', mpstensor.internal.batch_name(Y, i), ...
                  failure.message);
        end
        meter = mpstensor.progress(meter, i);
    end
    F = cat(1, parts{:});
end

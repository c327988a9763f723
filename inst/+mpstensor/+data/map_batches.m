function varargout = map_batches(to_rows, Y)
    % Applies a function to an array, or to each batch of a source, and stacks each output's rows.
    varargout = cell(1, max(nargout, 1));
    if ~isstruct(Y)
        [varargout{:}] = to_rows(Y);
        return
    end

    mpstensor.data.open_source(Y, 1, false);
    parts = cell(1 + Y.batch_count, numel(varargout));
    [parts{1, :}] = to_rows([]);
    meter = mpstensor.progress('batches', Y.batch_count, Y.verbose);
    for i = 1:Y.batch_count
        batch = mpstensor.data.read_batch(Y, i);
        try
            [parts{1 + i, :}] = to_rows(batch);
        catch failure
            error(failure.identifier, '%s: %s', mpstensor.data.batch_name(Y, i), failure.message);
        end
        meter = mpstensor.progress(meter, i);
    end

    varargout = arrayfun(@(j) {cat(1, parts{:, j})}, 1:numel(varargout));
end

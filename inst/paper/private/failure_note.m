function note = failure_note(method, failure)
    % What the table says of a user's method that failed. The package's own fail only for bad data
    % or options, and that ends the experiment.
    if ~isempty(method.plugin)
        rethrow(failure);
    end
    note = sprintf('%s failed: %s.', method.name, strtok(failure.message, newline()));
end

function note = failure_note(method, failure)
    % What the table says of a user's method that failed. The package's own fail only for bad data
    % or options, and that ends the experiment.
    if ~isempty(method.plugin)
        rethrow(failure);
    end
    reason = strtok(failure.message, newline());
    has_line = ~isempty(failure.stack) && failure.stack(1).line > 0;
    if ~strncmp(failure.identifier, 'mpstensor:', 10) && has_line
        reason = sprintf('%s (in %s, line %d)', reason, failure.stack(1).name, ...
                         failure.stack(1).line);
    end
    note = sprintf('%s failed: %s.', method.name, reason);
end

function yes = is_source(value)
    % Whether a value is what tensor_source returns.
    fields = {'read', 'batch_count', 'files', 'sample_size', 'memory', 'verbose'};
    yes = isstruct(value) && isscalar(value) && all(isfield(value, fields));
end

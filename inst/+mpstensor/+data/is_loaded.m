function yes = is_loaded(value)
    % Whether a value is what load_tensors returns.
    fields = {'X', 'labels', 'is_test', 'sample_size', 'reading', 'stored_dim'};
    yes = isstruct(value) && isscalar(value) && all(isfield(value, fields));
end

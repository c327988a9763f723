function origin = origin_of(given)
    % What a result of load_tensors or of tensor_source says of where its samples came from.
    origin = mpstensor.data.blank_origin();
    if isfield(given, 'sample_files')
        origin.files = given.sample_files;
    elseif isfield(given, 'is_test') && numel(given.files) == numel(given.is_test)
        origin.files = given.files;
    end
    for name = intersect(fieldnames(given), {'forms', 'groups', 'notes', 'skipped'})'
        origin.(name{1}) = given.(name{1});
    end
end

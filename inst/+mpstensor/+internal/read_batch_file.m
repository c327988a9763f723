function batch = read_batch_file(file, variable)
    % The samples in one file of a source. Vectors beside them, such as labels, are passed over.
    contents = mpstensor.read_mat(file);
    fits = @(x) isnumeric(x) || islogical(x);
    is_stack = @(x) fits(x) && ~isvector(x);
    if ~any(strcmpi(fieldnames(contents), 'X')) && any(cellfun(is_stack, struct2cell(contents)))
        fits = is_stack;
    end
    batch = mpstensor.pick_variable(contents, file, 'Variable', variable, {'X'}, fits);
end

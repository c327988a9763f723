function format = npz()
    % Named arrays of NumPy: a zip archive of .npy files.
    format.pattern = '\.npz$';
    format.read = @read;
end

function contents = read(file, options)
    folder = tempname();
    remove = onCleanup(@() mpstensor.files.remove_folder(folder));
    names = mpstensor.files.unzip(file, folder, '\.npy$', options.MaxBytes);

    array_format = mpstensor.formats.npy();
    contents = struct();
    passed_over = [];
    for name = names
        variable = mpstensor.files.variable_name(name{1}(1:end - 4), contents);
        read_one = @() array_format.read([folder, filesep(), name{1}], options);
        try
            contents.(variable) = getfield(mpstensor.files.as_inside(read_one, folder, file), 'X');
        catch failure
            % Notes and the like may be pickled. Samples and labels must not vanish.
            is_foreign = ~isempty(regexp(failure.message, 'pickled|its type is not', 'once'));
            if ~is_foreign || is_needed(variable, options)
                rethrow(failure);
            end
            passed_over = failure;
            mpstensor.files.note(file, '%s was left out, being neither numbers nor text', variable);
        end
    end
    if ~isempty(passed_over) && ~any(structfun(@(x) ~isvector(x), contents))
        rethrow(passed_over);
    end
end

function needed = is_needed(name, options)
    is_chosen = any(strcmpi(name, options.Variable)) || isequal(name, options.LabelVariable);
    is_label = mpstensor.files.is_label_name({name}) && isempty(options.LabelVariable) && ...
               isempty(options.Labels);
    is_sample = ~isempty(regexpi(name, '^x($|_)', 'once')) && isempty(options.Variable);
    needed = is_chosen || is_sample || (is_label && isempty(regexpi(name, 'names', 'once')));
end

function format = mat()
    % The files of MATLAB and Octave.
    format.pattern = '\.mat$';
    format.holds = 'samples last';
    format.read = @read;
end

function contents = read(file, options)
    if mpstensor.is_octave() && strcmp(char(mpstensor.files.read_file(file, 10)'), 'MATLAB 7.3')
        contents = read_hdf5(file, options);
    else
        contents = mpstensor.read_mat(file);
    end
end

% Of a -v7.3 file, Octave drops each cell with a warning, and gives text as its codes.
function contents = read_hdf5(file, options)
    contents = struct();
    printed = evalc('contents = mpstensor.read_mat(file);');
    contents = rmfield(contents, intersect(fieldnames(contents), {'__refs_', '__subsystem_'}));
    dropped = regexp(printed, '(?<=can''t read '')\w+', 'match');

    names = fieldnames(contents)';
    could_be_text = @(x) isa(x, 'uint16') && ismatrix(x) && all(x(:) >= 32);
    coded = names(structfun(could_be_text, contents));
    if ~isempty(coded) && ...
       isempty(strfind(char(mpstensor.files.read_file(file)'), 'MATLAB_int_decode'))
        coded = {};
    end

    % A variable of another name may be the labels too, unless some others are called so.
    lost = [dropped, coded];
    is_needed = mpstensor.files.is_label_name(lost) | ...
                ~any(mpstensor.files.is_label_name(setdiff(names, coded)));
    if ~isempty(options.LabelVariable) || ~isempty(options.Labels)
        is_needed = strcmpi(lost, options.LabelVariable);
    end
    if any(is_needed)
        mpstensor.files.refuse(file, ...
                               ['it was saved with -v7.3, whose text and cells Octave cannot ' ...
                                'read, and ''%s'' may be its labels. In MATLAB, save it with ' ...
                                '-v7, or with the labels as numbers. Or give them in a file ' ...
                                'of their own, with ''Labels'''], lost{find(is_needed, 1)});
    end
    if ~isempty(lost)
        mpstensor.files.note(file, 'the text and cells of a -v7.3 file were not read (%s)', ...
                             strjoin(lost, ', '));
    end
    contents = rmfield(contents, coded(mpstensor.files.is_label_name(coded)));
end

function skipped = find_bad(files, options, is_recording, format_of)
    % The `skipped` of load_tensors: with 'BadFiles', 'skip', the files that cannot be read, which
    % one warning names. Each file is tried before any is loaded, so the rest are read just as they
    % would be without them. `is_recording` says that a table is one sample, and
    % format_of(files) gives their plug-ins.
    skipped = struct('files', {cell(0, 1)}, 'places', zeros(0, 1), 'count', numel(files));
    if ~strcmp(options.BadFiles, 'skip')
        return
    end

    % What the readers say in this trial, they will say again.
    notes = mpstensor.files.note();
    failures = failures_of(files, options, is_recording, format_of);
    mpstensor.files.note();
    for i = 1:numel(notes)
        mpstensor.files.note('', '%s', notes{i});
    end

    is_bad = ~cellfun('isempty', failures);
    if any(is_bad) && all(is_bad)
        rethrow(failures{1});
    elseif any(is_bad)
        skipped.files = files(is_bad);
        skipped.places = find(is_bad);
        mpstensor.files.doubt('badFile', '%d of %d files are left out: %s. For the first, %s', ...
                              nnz(is_bad), numel(files), strjoin(skipped.files', ', '), ...
                              failures{skipped.places(1)}.message);
    end
end

function failures = failures_of(files, options, is_recording, format_of)
    warnings = warning();
    restore = onCleanup(@() warning(warnings));
    warning('off', 'all');
    options.is_recording = is_recording;
    options.needs_labels = false;
    options.wanted = mpstensor.files.wanted();

    failures = cell(size(files));
    [formats, which] = format_of(files);
    meter = mpstensor.progress('checking files', numel(files), options.Verbose);
    step = 128;
    for first = 1:step:numel(files)
        block = first:min(first + step - 1, numel(files));
        format = formats(which(first));
        open = block;
        if all(which(block) == which(first)) && ~isempty(format.read_alike)
            open = block(cellfun('isempty', format.read_alike(files(block))));
        end
        for i = open
            try
                formats(which(i)).read(files{i}, options);
            catch why
                % Any other error is no damage of the file, and the load itself will raise it.
                if any(strcmp(why.identifier, {'mpstensor:badFile', 'mpstensor:missingFile'}))
                    failures{i} = struct('identifier', why.identifier, 'message', why.message);
                end
            end
        end
        meter = mpstensor.progress(meter, block(end));
    end
end

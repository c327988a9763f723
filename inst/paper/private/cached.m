function value = cached(where, settings, files, compute)
    % compute(), or what it gave before for the same files and settings. `where` is a folder, true
    % for the user's cache folder, or false. A cache that cannot be read or written is passed by.
    if ~ischar(where) && ~mpstensor.check_value('''Cache'', if not a folder,', where, 'flag')
        value = compute();
        return
    elseif ~ischar(where)
        where = mpstensor.internal.cache_folder();
    end
    key = sprintf('%s\n', settings, files{1});
    file = [mpstensor.full_path(where) filesep sprintf('%08x.mat', checksum(key))];
    signature = [key, describe_files(files)];
    try
        stored = load(file);
        if stored.format == 1 && isequal(stored.signature, uint8(signature)) && stored.whole
            value = stored.value;
            return
        end
    catch
        % There is no cache yet, or it is damaged.
    end
    value = compute();
    try
        mpstensor.write_file(file, struct('format', 1, 'signature', uint8(signature), ...
                                          'value', {value}, 'whole', true));
    catch
        % A cache only saves time.
    end
end

function total = checksum(bytes)
    prime = 2^31 - 1;
    weights = mod((1:numel(bytes))' * 48271, prime);
    total = mod(sum(mod(double(bytes(:)) .* weights, prime)), prime);
end

% Times count whole seconds, so a file that has only just changed is known by its contents too.
function text = describe_files(files)
    lines = cell(1, numel(files));
    for i = 1:numel(files)
        if ~isfile(files{i})
            error('mpstensor:missingFile', 'there is no file %s', files{i});
        elseif mpstensor.is_octave()
            about = stat(files{i});
            facts = [about.size, about.mtime, about.ctime, about.ino];
            age = time() - about.ctime;
        else
            about = dir(files{i});
            facts = [about.bytes, about.datenum];
            age = (now() - about.datenum) * 86400;
        end
        if age < 3
            facts(end + 1) = checksum(mpstensor.files.read_file(files{i}));
        end
        lines{i} = [files{i}, sprintf(' %.17g', facts), newline()];
    end
    text = [lines{:}];
end

function [names, passed_over] = unzip(file, folder, pattern, most_bytes)
    % Unpacks the entries of a zip archive whose names match a pattern, and gives those names. All
    % names and sizes are checked before anything is written, and no entry becomes a link.
    [stream, file_size] = mpstensor.files.open_file(file);
    closer = onCleanup(@() fclose(stream));
    read = @(offset, count) read_at(stream, offset, count, file_size, file);

    entries = read_directory(read, file_size, file);
    entries(strcmp({entries.name}, '/')) = []; % Dropbox lists the archive's own folder
    names = cellfun(@(name) checked_name(name, file), {entries.name}, 'UniformOutput', false);
    plain = mpstensor.internal.as_valid_text(names);
    is_litter = ~cellfun('isempty', regexp(plain, '(^|/)(\.|__MACOSX/)', 'once'));
    is_wanted = mpstensor.internal.match_names(plain, pattern) & ~is_litter(:);
    passed_over = names(~is_wanted & ~is_litter(:) & ~mpstensor.internal.match_names(plain, '/$'));
    entries = entries(is_wanted);
    names = names(is_wanted);

    if any([entries.method] == 8 & [entries.size] > 1033 * [entries.packed_size]) || ...
       any([entries.method] == 0 & [entries.size] > [entries.packed_size])
        mpstensor.files.refuse(file, 'an entry is not of the size that it claims');
    end
    mpstensor.files.check_swelling(sum([entries.size]), file_size, most_bytes, file);
    if numel(unique(names)) < numel(names)
        mpstensor.files.refuse(file, 'two of its entries have one name');
    end
    mkdir(folder);
    for i = 1:numel(entries)
        bytes = read_entry(read, entries(i), [file, filesep(), names{i}]);
        target = [folder, filesep(), names{i}];
        if isfile(target)
            mpstensor.files.refuse(file, ['its entry %s differs from another only in letter ' ...
                                          'case, which this system cannot tell apart'], names{i});
        end
        mpstensor.files.write_scratch(target, bytes, file);
    end
end

function bytes = read_at(stream, offset, count, file_size, file)
    if offset < 0 || offset + count > file_size
        mpstensor.files.refuse(file, 'it is cut short or damaged');
    end
    fseek(stream, offset, 'bof');
    bytes = reshape(fread(stream, count, '*uint8'), [], 1);
end

function name = checked_name(name, file)
    name(name == '\') = '/';
    is_outside = strncmp(name, '/', 1) || (numel(name) > 1 && name(2) == ':') || ...
                 ~isempty(strfind(['/' name '/'], '/../'));
    if is_outside || any(name == 0)
        mpstensor.files.refuse(file, 'its entry %s names a path outside its folder', ...
                               name(name ~= 0));
    end
    while strncmp(name, './', 2)
        name = name(3:end);
    end
end

%% The directory, at the archive's end

function entries = read_directory(read, file_size, file)
    [start, byte_count, count] = find_directory(read, file_size, file);
    bytes = read(start, byte_count);
    field = @(offset, width, n) mpstensor.files.integers(bytes, offset, width, n, false, file);
    if 46 * count > byte_count
        mpstensor.files.refuse(file, 'its directory is damaged');
    end

    % Old programs let the count wrap round at 65,536, so the directory is read to its end.
    entries = cell(1, floor(byte_count / 46));
    at = 0;
    i = 0;
    while i < count || at + 46 <= byte_count
        i = i + 1;
        words = field(at, 2, 23);
        long = @(offset) words(offset / 2 + 1) + 65536 * words(offset / 2 + 2);
        if long(0) ~= 33639248
            mpstensor.files.refuse(file, 'its directory is damaged');
        end
        [name_size, extra_size, comment_size] = deal(words(15), words(16), words(17));
        name = mpstensor.files.slice(bytes, at + 46, name_size, file);
        extra = mpstensor.files.slice(bytes, at + 46 + name_size, extra_size, file);

        % Numbers that do not fit 32 bits are in the extra field of type 1.
        numbers = [long(24), long(20), long(42)];
        is_wide = numbers == 2^32 - 1;
        if any(is_wide)
            numbers(is_wide) = mpstensor.files.integers(extra_field(extra, 1), 0, 8, ...
                                                        nnz(is_wide), false, file);
        end
        entries{i} = struct('name', in_utf8(name, extra), 'is_locked', mod(words(5), 2), ...
                            'method', words(6), 'checksum', bytes(at + (17:20)), 'size', ...
                            numbers(1), 'packed_size', numbers(2), 'offset', numbers(3));
        at = at + 46 + name_size + extra_size + comment_size;
    end
    if mod(i - count, 65536) ~= 0 && count ~= 65535
        mpstensor.files.refuse(file, 'its directory is damaged');
    end
    entries = [struct('name', {}, 'is_locked', {}, 'method', {}, 'checksum', {}, 'size', {}, ...
                      'packed_size', {}, 'offset', {}), entries{1:i}];
end

% The field Unicode Path has a version, a checksum of the name that it replaces, and the true name.
% With no such field, a name that is not UTF-8 is in the code page of DOS.
function name = in_utf8(stored, extra)
    name = char(stored');
    field = extra_field(extra, 28789);
    if numel(field) > 5 && field(1) == 1 && all(field(2:5) == mpstensor.files.crc32(stored))
        name = char(field(6:end)');
    end
    if any(name > 127) && ~mpstensor.internal.is_utf8(name)
        name = native2unicode(uint8(name), 'CP437');
    end
end

function [start, byte_count, count] = find_directory(read, file_size, file)
    tail_size = min(file_size, 65600);
    tail = read(file_size - tail_size, tail_size);
    marks = strfind(char(tail'), char([80, 75, 5, 6])) - 1;
    marks = marks(marks + 22 <= tail_size);
    if isempty(marks)
        mpstensor.files.refuse(file, 'it is cut short, or is no zip archive');
    end
    field = @(bytes, offset, width) mpstensor.files.integers(bytes, offset, width, 1, false, file);

    % A large archive has a second record, with wider numbers, which the 20 bytes before point to.
    last = marks(end);
    if last >= 20 && field(tail, last - 20, 4) == 117853008
        record = read(field(tail, last - 12, 8), 56);
        [count, byte_count, start] = deal(field(record, 32, 8), field(record, 40, 8), ...
                                          field(record, 48, 8));
    else
        [count, byte_count, start] = deal(field(tail, last + 10, 2), field(tail, last + 12, 4), ...
                                          field(tail, last + 16, 4));
    end
end

% Each of an entry's extra fields is its type, its size and its bytes.
function field = extra_field(extra, type)
    field = [];
    while numel(extra) >= 4 && isempty(field)
        head = [1, 256] * reshape(double(extra(1:4)), 2, 2);
        if head(1) == type
            field = extra(5:min(4 + head(2), end));
        end
        extra = extra(5 + head(2):end);
    end
end

%% The entries

% As a gzip stream, an entry is unpacked and its checksum verified by zlib.
function bytes = read_entry(read, entry, name)
    if entry.is_locked || ~any(entry.method == [0, 8])
        mpstensor.files.refuse(name, 'it is encrypted, or packed by another method than deflate');
    end
    mpstensor.internal.check_room(4 * entry.size, name);
    lengths = mpstensor.files.integers(read(entry.offset, 30), 26, 2, 2, false, name);
    packed = read(entry.offset + 30 + sum(lengths), entry.packed_size);
    if entry.method == 0
        packed = as_stored_blocks(packed);
    end

    head = uint8([31, 139, 8, 0, 0, 0, 0, 0, 0, 3]');
    tail = [entry.checksum; uint8(mod(floor(entry.size ./ 256.^(0:3)'), 256))];
    bytes = mpstensor.files.gunzip([head; packed; tail], entry.size, name);
end

% Deflate's form for bytes that are not packed: full blocks, then a last one.
function packed = as_stored_blocks(bytes)
    block_size = 65535;
    full_count = floor(numel(bytes) / block_size);
    blocks = [repmat(uint8([0; 255; 255; 0; 0]), 1, full_count)
              reshape(bytes(1:full_count * block_size), block_size, full_count)];

    rest = bytes(full_count * block_size + 1:end);
    rest_size = [mod(numel(rest), 256); floor(numel(rest) / 256)];
    packed = [blocks(:); uint8([1; rest_size; 255 - rest_size]); rest(:)];
end

function bytes = read_start(file, count, most_bytes, ~)
    % The first `count` bytes of a file, unpacked if it is gzipped. A fourth input says that these
    % are all that its header claims, so that the checksum can be verified.
    [stream, file_size] = mpstensor.files.open_file(file);
    is_gzipped = isequal(fread(stream, 2)', [31, 139]);
    fclose(stream);

    % Deflate cannot pack more than 1032 bytes into one.
    if count > file_size * (1 + 1032 * is_gzipped)
        mpstensor.files.refuse(file, ...
                               'it is cut short, or its header claims too much (%.4g bytes)', ...
                               count);
    elseif is_gzipped
        mpstensor.files.check_swelling(count, file_size, most_bytes, file);
    end

    total = file_size;
    if ~is_gzipped
        bytes = mpstensor.files.read_file(file, count);
    elseif nargin > 3
        [bytes, total] = mpstensor.files.gunzip(mpstensor.files.read_file(file), count, file);
    else
        bytes = mpstensor.files.read_gzipped(file, count);
    end
    if numel(bytes) < count
        mpstensor.files.refuse(file, 'it is cut short or damaged');
    elseif nargin > 3 && total > count
        mpstensor.files.note(file, 'bytes after the numbers that a header claims were left out');
    end
end

function bytes = read_start(file, count, most_bytes, ~)
    % The first `count` bytes of a file, unpacked if it is gzipped. A fourth input says that these
    % are all, so that the checksum can be verified.
    [stream, file_size] = mpstensor.files.open_file(file);
    is_gzipped = isequal(fread(stream, 2)', [31, 139]);
    fclose(stream);

    % Deflate cannot pack more than 1032 bytes into one.
    if count > file_size * (1 + 1032 * is_gzipped)
        mpstensor.files.refuse(file, ...
                               'it is cut short, or its header claims too much (%.4g bytes)', ...
                               count);
    elseif ~is_gzipped
        bytes = mpstensor.files.read_file(file, count);
        return
    end

    mpstensor.files.check_swelling(count, file_size, most_bytes, file);
    if nargin > 3
        bytes = mpstensor.files.gunzip(mpstensor.files.read_file(file), count, file);
    else
        bytes = mpstensor.files.read_gzipped(file, count);
    end
    if numel(bytes) < count
        mpstensor.files.refuse(file, 'it is cut short or damaged');
    end
end

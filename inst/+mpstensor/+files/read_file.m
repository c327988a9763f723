function bytes = read_file(file, most)
    % A file's bytes, or the first `most` of them, as a column.
    if nargin < 2
        most = Inf;
    end

    % Most files are small, and one read is all that they need.
    small = 65536;
    stream = fopen(file, 'r');
    if stream >= 0
        bytes = fread(stream, [min(most, small), 1], '*uint8');
        fclose(stream);
        if numel(bytes) < small
            bytes = bytes(:);
            return
        end
    end

    [stream, count] = mpstensor.files.open_file(file);
    closer = onCleanup(@() fclose(stream));
    count = min(count, most);
    mpstensor.internal.check_room(3 * count, file);
    bytes = reshape(fread(stream, count, '*uint8'), [], 1);
end

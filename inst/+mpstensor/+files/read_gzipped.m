function bytes = read_gzipped(file, count)
    % Up to `count` unpacked bytes of a gzip file. A damaged file gives fewer.
    stream = fopen(file, 'rbz');
    closer = onCleanup(@() fclose(stream));
    bytes = zeros(0, 1, 'uint8');
    try
        bytes = reshape(fread(stream, count, '*uint8'), [], 1);
    catch
        % Where zlib has failed, Octave may say that memory has run out.
    end
end

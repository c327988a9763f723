function [bytes, rest] = read_gzipped(file, count)
    % Up to `count` unpacked bytes of a gzip file, and the next two. A damaged file gives fewer.
    stream = fopen(file, 'rbz');
    closer = onCleanup(@() fclose(stream));
    bytes = zeros(0, 1, 'uint8');
    rest = [];
    try
        bytes = reshape(fread(stream, count, '*uint8'), [], 1);
        rest = fread(stream, 2, '*uint8');
    catch
        % Where zlib has failed, Octave may say that memory has run out.
    end
end

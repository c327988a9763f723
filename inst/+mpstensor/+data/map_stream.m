function mapped = map_stream(stream, transform, width)
    % A stream whose blocks have been through a function, which gives `width` numbers a sample. If
    % they all fit in the stream's memory they are made now, and else whenever they are read.
    mapped = stream;
    read = stream.read;
    own_count = sum(cellfun('length', stream.rows));
    if 8 * width * own_count <= stream.memory
        blocks = arrayfun(@(i) transform(read(i)), 1:numel(stream.rows), 'UniformOutput', false);
        mapped.read = reader_of(blocks);
    else
        mapped.read = @(i) transform(read(i));
    end
end

% Made here, the handle holds the blocks and nothing else.
function read = reader_of(blocks)
    read = @(i) blocks{i};
end

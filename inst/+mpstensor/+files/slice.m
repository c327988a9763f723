function part = slice(bytes, offset, count, file)
    % `count` bytes from an offset that counts from 0. They must be there.
    if ~(offset >= 0 && count >= 0 && offset + count <= numel(bytes))
        mpstensor.files.refuse(file, ...
                               'it is cut short, or its header claims too much (%.4g bytes)', ...
                               offset + count);
    end
    part = bytes(offset + 1:offset + count);
end

function [stream, byte_count] = open_file(file)
    % Opens a file to read, and gives its size.
    if ~isfile(file)
        error('mpstensor:missingFile', 'there is no file %s', file);
    end
    [stream, message] = fopen(file, 'r');
    if stream < 0
        mpstensor.files.refuse(file, '%s', message);
    end
    fseek(stream, 0, 'eof');
    byte_count = ftell(stream);
    frewind(stream);
end

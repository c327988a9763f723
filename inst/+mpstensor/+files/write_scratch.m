function write_scratch(file, bytes, origin)
    % Writes a temporary file. `origin` is the file that it comes from, for the error.
    folder = file(1:find(file == '/' | file == filesep(), 1, 'last') - 1);
    if ~isfolder(folder)
        try
            [~] = mkdir(folder);
        catch
            % fopen will fail too, and say so
        end
    end

    stream = fopen(file, 'w');
    is_whole = stream >= 0 && fwrite(stream, bytes) == numel(bytes);
    if stream >= 0 && mpstensor.is_octave()
        is_whole = fflush(stream) == 0 && is_whole; % its fclose does not report a full disk
    end
    is_whole = stream >= 0 && fclose(stream) == 0 && is_whole;
    if ~is_whole
        error('mpstensor:write', 'cannot unpack %s as %s; the disk may be full', origin, file);
    end
end

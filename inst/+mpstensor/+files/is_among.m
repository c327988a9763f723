function answer = is_among(file, files)
    % Whether a file is one of those in a cell, by its full path or through a link.
    answer = any(strcmp(file, files));
    if ~answer && iscellstr(files) && mpstensor.is_octave() && isfile(file)
        answer = any(is_same_file(file, files));
    end
end

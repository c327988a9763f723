function format = archive()
    % A zip archive of files in the other formats.
    format.pattern = '\.zip$';
    format.holds = 'files';
    format.read = @read;
end

function folder = read(file, options)
    folder = tempname();

    % The voxels of a pair come too, as do files with no ending, which may be DICOM.
    formats = mpstensor.internal.plugins('formats');
    pattern = strjoin([{formats(~strcmp({formats.holds}, 'files')).pattern}, ...
                       {'\.img(\.gz)?$', '(^|/)[^./\n]+$', '\.\d+$'}], '|');
    try
        [names, others] = mpstensor.files.unzip(file, folder, pattern, options.MaxBytes);
        mpstensor.files.doubt_unread(strcat({[file, filesep()]}, others), numel(names));
    catch failure
        mpstensor.files.remove_folder(folder);
        rethrow(failure);
    end
end

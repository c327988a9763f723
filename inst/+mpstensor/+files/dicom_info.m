function info = dicom_info(file)
    % The tags of a DICOM file.
    if ~exist('dicominfo', 'file')
        try
            mpstensor.load_package('dicom');
        catch failure
            error(failure.identifier, '%s is DICOM, and %s', file, failure.message);
        end
    end
    try
        info = struct();
        evalc('info = dicominfo(file);'); % it remarks on each private tag
    catch failure
        mpstensor.files.refuse(file, 'it is damaged, or is no DICOM file (%s)', failure.message);
    end
end

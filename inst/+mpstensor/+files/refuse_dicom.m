function refuse_dicom(file, reason, varargin)
    % As mpstensor.files.refuse, for a DICOM file that another program may be able to read.
    mpstensor.files.refuse(file, [reason '. dcm2niix may convert it to NIfTI'], varargin{:});
end

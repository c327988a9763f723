function load_each(folder)
    % Loads each DICOM file of a folder, and writes beside it its numbers or else its error.
    keeper = mpstensor.files.dicom_child();
    warning('off', 'mpstensor:unevenSlices');
    for file = mpstensor.list_files(folder, '\.dcm$', 0)'
        try
            X = getfield(load_tensors(file{1}, 'Verbose', false), 'X');
            mpstensor.write_file([file{1} '.numbers'], typecast([size(X, 1:3)'; X(:)], 'uint8'));
        catch failure
            mpstensor.write_file([file{1} '.error'], [failure.identifier ' ' failure.message]);
        end
    end
end

function contents = read_mat(file)
    % MPSTENSOR.READ_MAT  The variables of a .mat file as a struct, or an error that names the file.
    %
    %   contents = mpstensor.read_mat(file)
    %
    % Example:
    %   folder = fileparts(which('mpstensor_demo'));
    %   fieldnames(mpstensor.read_mat(fullfile(folder, 'data', 'fashion_mnist.mat')))
    %
    % See also mpstensor.pick_variable.
    if ~isfile(file)
        error('mpstensor:missingFile', 'there is no file %s', file);
    end
    try
        contents = load(file);
    catch failure
        error('mpstensor:badFile', '%s is truncated or is no .mat file (%s)', file, ...
              failure.message);
    end
    if ~isstruct(contents)
        error('mpstensor:badFile', '%s holds no named variables', file);
    end
end

function [X, labels, files, is_test, groups] = load_images(folder, varargin)
    % LOAD_IMAGES  Read a folder of images that has one subfolder a class.
    %
    %   [X, labels, files, is_test, groups] = load_images(folder)
    %   ... = load_images(folder, name, value, ...)
    %
    % X is height x width x 3 x count if any image has colour, else height x width x count. It is
    % uint8, unless bytes would flatten the images: 12-bit, signed and floating ones keep their
    % values. `labels` holds the subfolders' names and `files` the paths, as cellstr columns in
    % natural order (img2 before img10). A folder of images with no subfolders is one class.
    %
    % Each file is one sample, read as load_tensors reads it; so is each slice of DICOM. `is_test`
    % marks those under val or test, and `groups` names the folders below the classes, such as
    % clips.
    %
    % Options:
    %   'Size'     [height, width] to resize to (none).
    %   'Gray'     true for grey, false for three channels (as the images are). Also 'Grey'.
    %   'BadFiles' 'error' (default), or 'skip' to leave out damaged files, with a warning.
    %   'Verbose'  Show progress on long loads (true).
    %
    % Example:
    %   folder = tempname();
    %   mkdir(fullfile(folder, 'dark'));
    %   mkdir(fullfile(folder, 'light'));
    %   imwrite(rand(8) / 2, fullfile(folder, 'dark', '1.png'));
    %   imwrite(rand(8) / 2 + 0.5, fullfile(folder, 'light', '1.png'));
    %   [X, labels] = load_images(folder);
    %   labels
    %
    % See also load_tensors, tensor_fit, tensor_source.
    mpstensor.internal.check_inputs(nargin, 1, Inf, '[X, labels] = load_images(folder, ...)');
    table = mpstensor.files.option_rows('Size', 'Gray', 'Grey', 'BadFiles', 'Verbose');
    options = mpstensor.files.loading_options(mpstensor.parse_options(varargin, table));
    options.Clips = false;
    wanted = mpstensor.files.wanted('sizing', 'strict', 'depth', 'bytes', 'allows_sequences', ...
                                    false);

    folder = mpstensor.full_path(folder);
    wanted.images_only = isfolder(folder);
    if ~isfolder(folder) && ~isfile(folder)
        error('mpstensor:missingFile', 'there is no folder %s', folder);
    end
    data = mpstensor.files.load_any(folder, options, wanted);
    [X, labels, files, is_test, groups] = deal(data.X, data.labels, data.files, data.is_test, ...
                                               data.groups);
end

%!error <there is no folder> load_images(tempname())

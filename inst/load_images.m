function [X, labels, files] = load_images(folder, varargin)
    % LOAD_IMAGES  Read a folder of images that has one subfolder a class.
    %
    %   [X, labels, files] = load_images(folder)
    %   [X, labels, files] = load_images(folder, name, value, ...)
    %
    % X is uint8: height x width x 3 x count if any image has colour, else height x width x count.
    % `labels` holds the subfolders' names and `files` the paths, as cellstr columns in natural
    % order (img2 before img10). Other files are passed over, and so is a folder that only wraps
    % the real one. A folder of images with no subfolders is one class.
    %
    % Options:
    %   'Size'     [height, width] to resize to, which needs the image package (none).
    %   'Gray'     true for grey, false for three channels (as the images are). Also 'Grey'.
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
    % See also tensor_fit, tensor_source.
    require_inputs(nargin, 1, Inf, '[X, labels] = load_images(folder, ...)');
    options = mpstensor.parse_options(varargin, {'Size', [], 'sizes'
                                                 'Gray', [], 'flag'
                                                 'Grey', [], 'flag'
                                                 'Verbose', true, 'flag'});
    image_size = mpstensor.image_size(options.Size, []);
    prepare = @(image) image;
    if ~isempty(image_size)
        prepare = @(image) mpstensor.resize_image(image, image_size);
    end
    channels = 3 - 2 * max([options.Gray, options.Grey]);
    [files, labels] = find_classes(mpstensor.full_path(folder));
    X = mpstensor.read_images(files, channels, prepare, ...
                              mpstensor.progress('load_images', numel(files), options.Verbose));
    if size(X, 3) == 1
        X = reshape(X, size(X, [1, 2, 4]));
    end
end

function [files, labels] = find_classes(folder)
    images = '\.(png|jpe?g|bmp|gif|tiff?|p[bgpn]m)$';
    [loose, folders] = mpstensor.list_files(folder, images, 0);
    files = cellfun(@(each) mpstensor.list_files(each, images, 4), folders, 'UniformOutput', false);
    folders = folders(~cellfun('isempty', files));
    files = files(~cellfun('isempty', files));
    if isscalar(folders)
        [files, labels] = find_classes(folders{1});
        return
    elseif isempty(folders) && isempty(loose)
        error('mpstensor:noData', '%s holds no images (PNG, JPEG, BMP, GIF, TIFF or PGM)', folder);
    elseif isempty(folders)
        folders = {folder};
        files = {loose};
    end
    names = cellfun(@last_name, folders, 'UniformOutput', false);
    labels = reshape(names(repelem(1:numel(names), cellfun('length', files(:)'))), [], 1);
    files = cat(1, files{:});
end

function name = last_name(path)
    parts = strsplit(path, filesep);
    name = parts{find(~cellfun('isempty', parts), 1, 'last')};
end

%!error <there is no folder> load_images(tempname())

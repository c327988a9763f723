function data = load_coil(varargin)
    % LOAD_COIL  Read the COIL-100 objects, from the PNG folder or from a prepared .mat file.
    %
    %   data = load_coil(path, name, value, ...)
    %
    % With no path, looks under the folder that MPSTENSOR_DATA names. `data` has X (uint8, 32 x 32
    % x 3 x images, by object and then angle), `labels` and `angles`.
    %
    % Options:
    %   'Size'     [height, width], reached by antialiased bicubic interpolation ([32 32]).
    %   'Cache'    true (default) keeps the result in ~/.cache/mpstensor; or false, or a folder.
    %   'Verbose'  Show progress (true).
    %   'Variable', 'LabelVariable'   Names in a .mat file, where they cannot be told.
    %
    % Example, with the data under MPSTENSOR_DATA:
    %   data = load_coil();
    %   size(data.X)
    %
    % See also experiment_coil, load_images.
    [path, options] = path_and_options(varargin, [{'Size', [], 'sizes'
                                                   'Cache', true, 'any'
                                                   'Verbose', true, 'flag'}; variable_options()]);
    [files, is_mat] = find_data(path, 'coil');
    if is_mat
        data = read_prepared(files{1}, options);
        return
    end
    [numbers, order] = sortrows(numbers_in_names(files, 'obj(\d+)__(\d+)'));
    files = files(order);
    twice = find(all(diff(numbers, 1, 1) == 0, 2), 1);
    if ~isempty(twice)
        error('mpstensor:ambiguousData', '%s and %s are the same view', files{twice + [0, 1]});
    end
    image_size = mpstensor.image_size(options.Size, [32, 32]);
    shrink = @(image) mpstensor.resize_image(image, image_size);
    meter = mpstensor.progress('load_coil', numel(files), options.Verbose);
    X = cached(options.Cache, ['coil ' mat2str(image_size)], files, ...
               @() mpstensor.read_images(files, 3, shrink, meter));
    data = struct('X', X, 'labels', numbers(:, 1), 'angles', numbers(:, 2));
end

function data = read_prepared(file, options)
    [X, labels, contents] = read_labelled(file, options, 'X', 'labels');
    data = struct('X', mpstensor.resize_image(X, mpstensor.image_size(options.Size, [])), ...
                  'labels', {labels}, 'angles', NaN(size(labels)));
    names = fieldnames(contents);
    for name = names(strcmpi(names, 'angles'))'
        data.angles = double(contents.(name{1})(:));
    end
end

%!error <no COIL-100 data at> load_coil(tempname())

function data = load_eyfb(varargin)
    % LOAD_EYFB  Read the Extended Yale B faces, from the PGM tree or from a prepared .mat file.
    %
    %   data = load_eyfb(path, name, value, ...)
    %
    % With no path, looks under the folder that MPSTENSOR_DATA names. A sample is one person in one
    % pose, under every light in order of azimuth and then elevation. `data` has X (73 x 55 x 64 x
    % samples, by person and then pose), `labels` and `poses`. Ambient images are left out. Where
    % there is only a .bad file it is used, with a warning.
    %
    % Options:
    %   'Crop'     [top, left, height, width] in pixels. By default, the largest centred window
    %              with the proportions of 'Size'.
    %   'Size'     [height, width] after cropping ([73 55]; a prepared file keeps its own).
    %   'Cache', 'Verbose', 'Variable', 'LabelVariable'   As in load_coil.
    %   'PoseVariable'   The name of the poses in a .mat file.
    %
    % Example, with the data under MPSTENSOR_DATA:
    %   data = load_eyfb();
    %   size(data.X)
    %
    % See also experiment_eyfb, load_coil.
    [path, options] = path_and_options(varargin, [{'Crop', [], 'sizes'
                                                   'Size', [], 'sizes'
                                                   'Cache', true, 'any'
                                                   'Verbose', true, 'flag'
                                                   'PoseVariable', '', 'text'}
                                                  variable_options()]);
    [files, is_mat] = find_data(path, 'eyfb');
    if is_mat
        data = read_prepared(files{1}, options);
        return
    end
    [files, samples] = arrange(files);
    image_size = mpstensor.image_size(options.Size, [73, 55]);
    prepare = @(image) mpstensor.resize_image(crop(image, options.Crop, image_size), image_size);
    meter = mpstensor.progress('load_eyfb', numel(files), options.Verbose);
    X = cached(options.Cache, ['eyfb ' mat2str([image_size, options.Crop])], files(:), ...
               @() mpstensor.read_images(files(:), 1, prepare, meter));
    data = struct('X', reshape(X, [image_size, size(files)]), 'labels', samples(:, 1), ...
                  'poses', samples(:, 2));
end

% The files as a lights x samples table. The set's own .info lists are wrong in places.
function [table, samples] = arrange(files)
    is_bad = @(names) mpstensor.internal.match_names(names, '\.bad$');
    files = [files(is_bad(files)); files(~is_bad(files))]; % a sound file replaces a bad one
    numbers = numbers_in_names(files, 'yaleB(\d+)_P(\d+)A([+-]\d+)E([+-]\d+)');
    [samples, ~, sample] = unique(numbers(:, 1:2), 'rows');
    [lights, ~, light] = unique(numbers(:, 3:4), 'rows');
    table = cell(size(lights, 1), size(samples, 1));
    table(sub2ind(size(table), light, sample)) = files;
    [light, sample] = find(cellfun('isempty', table), 1);
    if ~isempty(light)
        error('mpstensor:missingFile', 'yaleB%02d_P%02dA%+04dE%+03d.pgm is missing', ...
              samples(sample, :), lights(light, :));
    end
    bad = table(is_bad(table));
    if ~isempty(bad)
        warning('mpstensor:badImage', 'using %d images that the set marks as bad: %s', ...
                numel(bad), strjoin(regexprep(bad(:)', '^.*[\\/]', ''), ', '));
    end
end

function image = crop(image, window, image_size)
    whole = size(image, 1:2);
    if isempty(window)
        extent = max(round(image_size * min(whole ./ image_size)), 1);
        window = [floor((whole - extent) / 2) + 1, extent];
    elseif numel(window) ~= 4 || any(window(1:2) + window(3:4) - 1 > whole)
        error('mpstensor:option', ...
              '''Crop'' is %s; it must be [top, left, height, width] within %s', ...
              mat2str(window), mpstensor.size_text(whole));
    end
    image = image(window(1) - 1 + (1:window(3)), window(2) - 1 + (1:window(4)), :, :);
end

function data = read_prepared(file, options)
    [X, labels, contents] = read_labelled(file, options, 'X', 'labels');
    fits = @(x) isnumeric(x) && isvector(x) && numel(x) == numel(labels) && ~isequal(x(:), labels);
    poses = mpstensor.pick_variable(contents, file, 'PoseVariable', options.PoseVariable, ...
                                    {'poses'}, fits);
    if ~isempty(options.Crop)
        X = crop(X, options.Crop, []);
    end
    data = struct('X', mpstensor.resize_image(X, mpstensor.image_size(options.Size, [])), ...
                  'labels', {labels}, 'poses', double(poses(:)));
end

%!error <no Extended Yale B data at> load_eyfb(tempname())

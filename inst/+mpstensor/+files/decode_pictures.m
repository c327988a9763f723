function [images, own_sizes, own_channels] = decode_pictures(files, options)
    % Picture files as a cell of height x width x channels x pages, at their own depth, and a row
    % with each one's own height and width, and its channels. They get options.Size and
    % options.channels, unless those are []; see mpstensor.files.loading_options.
    %
    % Ordinary PNG and JPEG files go to libpng and libjpeg on all threads, if those were there when
    % the package was built. Whatever they pass over gets the same pixels the slow way.
    images = cell(numel(files), 1);
    own_sizes = zeros(numel(files), 2);
    if exist('mpstensor_decode', 'file') == 3
        [images, own_sizes, is_turned] = mpstensor_decode(files, isequal(options.channels, 1), ...
                                                          options.Size, options.uses_raw_weights);
        mpstensor.files.note(files(is_turned), 'pictures were turned upright, as EXIF says');
    end

    for i = find(cellfun('isempty', images))'
        format = mpstensor.internal.plugin('formats', 'picture');
        contents = format.read(files{i}, options);
        image = contents.X;
        own_sizes(i, :) = size(image, 1:2);
        if isequal(options.channels, 1) && size(image, 3) == 3
            image = mpstensor.files.to_grey(image);
        end
        if ~isempty(options.Size)
            image = mpstensor.resize_image(image, options.Size, options.uses_raw_weights);
        end
        images{i} = image;
    end

    own_channels = cellfun('size', images, 3);
    if isequal(options.channels, 3)
        for i = find(cellfun('size', images, 3) == 1)'
            images{i} = repmat(images{i}, 1, 1, 3);
        end
    end
end

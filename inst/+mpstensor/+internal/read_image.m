function image = read_image(file, channels)
    % An image file as uint8, whatever its depth, palette or alpha. `channels` is 1 for grey, 3 for
    % colour, or [] for what the file has.
    [image, map] = read_whole(file);
    if ~isempty(map)
        % A two-level image comes as logical, with a map whose ends are its two colours.
        if islogical(image)
            map = map([1, end], :);
        end
        rows = double(image(:, :, 1)) + isinteger(image) + islogical(image);
        image = reshape(map(rows, :), size(image, 1), size(image, 2), 3);
        if isequal(map(:, 1), map(:, 2), map(:, 3))
            image = image(:, :, 1);
        end
    end
    if ~isa(image, 'uint8')
        image = uint8(255 * im2double(image));
    end
    if size(image, 3) == 4
        image = uint8(double(255 - image(:, :, 1:3)) .* double(255 - image(:, :, 4)) / 255); % CMYK
    end
    if isequal(channels, 3) && size(image, 3) == 1
        image = repmat(image, 1, 1, 3);
    elseif isequal(channels, 1) && size(image, 3) == 3
        image = rgb2gray(image);
    end
end

% A truncated JPEG file gives only a warning, and an image that ends in grey.
function [image, map] = read_whole(file)
    [old_message, old_identifier] = lastwarn('');
    restore = onCleanup(@() lastwarn(old_message, old_identifier));
    try
        evalc('[image, map] = imread(file);');
        problem = regexpi(lastwarn(), '^.*(premature|unexpected end|corrupt|truncat).*$', ...
                          'match', 'once');
    catch failure
        problem = failure.message;
    end
    if ~isempty(problem)
        error('mpstensor:badFile', 'cannot read the image %s: %s', file, problem);
    end
end

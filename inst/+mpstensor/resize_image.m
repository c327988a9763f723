function image = resize_image(image, image_size)
    % MPSTENSOR.RESIZE_IMAGE  Antialiased bicubic resizing, in double precision for any class.
    %
    %   image = mpstensor.resize_image(image, [height, width])
    %
    % Example:
    %   size(mpstensor.resize_image(ones(8, 8, 3, 'uint8'), [4 2]))
    if ~exist('imresize', 'file')
        mpstensor.load_package('image');
    end
    sizes = size(image);
    resized = imresize(double(image(:, :, :)), image_size, 'bicubic');
    image = cast(reshape(resized, [image_size, sizes(3:end)]), class(image));
end

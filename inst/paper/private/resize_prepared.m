function X = resize_prepared(X, image_size)
    % Resizes the images of a prepared file, if a size was asked for.
    if ~isempty(image_size) && ~isequal(size(X, 1:2), image_size)
        X = mpstensor.resize_image(X, image_size);
    end
end

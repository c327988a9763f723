function grey = to_grey(image)
    % An array with colours along its third mode, as grey. These are the weights of rgb2gray, in
    % millionths so that a half is exactly a half.
    weights = cat(3, 298936, 587043, 114021);
    grey = cast(sum(double(image) .* weights, 3) / 1e6, class(image));
end

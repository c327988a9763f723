function image = from_cmyk(inks)
    % The first four channels of some integers as red, green and blue.
    top = double(intmax(class(inks)));
    image = cast((top - double(inks(:, :, 1:3, :))) .* (top - double(inks(:, :, 4, :))) / top, ...
                 class(inks));
end

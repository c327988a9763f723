function image = from_cmyk(inks, file)
    % The first four channels of some integers as red, green and blue.
    mpstensor.files.note(file, 'CMYK was turned into RGB');
    top = double(intmax(class(inks)));
    image = cast((top - double(inks(:, :, 1:3, :))) .* (top - double(inks(:, :, 4, :))) / top, ...
                 class(inks));
end

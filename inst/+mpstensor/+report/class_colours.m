function colours = class_colours(count)
    % A row for each class, from ten colours that are easy to tell apart.
    palette = [31, 119, 180; 255, 127, 14; 44, 160, 44; 214, 39, 40; 148, 103, 189
               140, 86, 75; 227, 119, 194; 127, 127, 127; 188, 189, 34; 23, 190, 207] / 255;
    colours = palette(mod(0:count - 1, 10) + 1, :);
end

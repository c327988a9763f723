function handle = show_images(rows, names)
    % MPSTENSOR.SHOW_IMAGES  A figure of rows of images, each row with its name.
    %
    %   handle = mpstensor.show_images(rows, names)
    %
    % `rows` is a cell of height x width x channels x count arrays, with 1 or 3 channels. The range
    % of the first row spans black to white in all.
    %
    % Example:
    %   close(mpstensor.show_images({rand(4, 4, 1, 3), rand(4, 4, 1, 3)}, {'one', 'two'}));
    handle = mpstensor.report.show_gallery(rows, names, {});
end

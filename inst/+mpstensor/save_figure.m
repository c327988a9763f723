function save_figure(handle, file)
    % MPSTENSOR.SAVE_FIGURE  Write a figure to a file of its own size, whole or not at all.
    %
    %   mpstensor.save_figure(handle, file)
    %
    % The file's ending gives its format: .png, .pdf, .svg, .eps or .jpg. With none it is PNG.
    %
    % Example:
    %   handle = mpstensor.open_figure(400, 300);
    %   plot(1:3);
    %   file = [tempname() '.png'];
    %   mpstensor.save_figure(handle, file);
    %   delete(file);
    %   close(handle);
    %
    % See also mpstensor.open_figure.

    % What `print` calls each format, and what a whole file of it ends with.
    formats = {'', 'png', 'IEND'
               '.png', 'png', 'IEND'
               '.pdf', 'pdf', '%%EOF'
               '.svg', 'svg', '</svg>'
               '.eps', 'epsc', '%%Trailer'
               '.jpg', 'jpeg', char([255, 217])
               '.jpeg', 'jpeg', char([255, 217])};
    [~, ~, ending] = fileparts(file);
    row = find(strcmpi(ending, formats(:, 1)));
    if isempty(row)
        error('mpstensor:option', 'cannot write a figure as %s; its name must end in one of%s', ...
              file, strjoin(formats(:, 1)', ' '));
    end
    [device, last_words] = formats{row, 2:3};

    position = get(handle, 'position');
    inches = position(3:4) / 100;
    set(handle, 'paperunits', 'inches', 'papersize', inches, 'paperposition', [0, 0, inches]);

    % The printing tools pass the path through a shell, which not every folder name survives.
    picture = [tempname() '.' device];
    print(handle, picture, ['-d' device], '-r100', '-loose');
    remove = onCleanup(@() delete(picture));
    bytes = mpstensor.files.read_file(picture);
    if isempty(strfind(char(bytes(max(end - 400, 1):end)'), last_words))
        error('mpstensor:write', 'cannot write %s: the picture was cut short in %s', file, ...
              tempdir());
    end

    % Viewers would blur the cells of a matrix into each other.
    if strcmp(device, 'svg')
        bytes = strrep(char(bytes'), '<image ', '<image style="image-rendering:pixelated" ');
    end
    mpstensor.write_file(file, bytes);
end

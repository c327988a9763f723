function text = figure_text(text)
    % MPSTENSOR.FIGURE_TEXT  A name, or a cellstr of them, made safe to show in the current figure.
    %
    %   text = mpstensor.figure_text(text)
    %
    % Octave hands text to gnuplot as it is, where quotes and backslashes would be read as code.
    % There they become the nearest harmless characters.
    %
    % Example:
    %   handle = mpstensor.open_figure(400, 300);
    %   title(mpstensor.figure_text('the "best" one'));
    %   close(handle);
    if mpstensor.is_octave() && strcmp(get(gcf(), '__graphics_toolkit__'), 'gnuplot')
        text = strrep(strrep(strrep(text, '"', ''''''), '`', ''''), '\', '/');
        text = strrep(text, newline(), ' ');
    end
end

function handle = open_figure(width, height)
    % MPSTENSOR.OPEN_FIGURE  A new figure of a size in pixels, which works with no display too.
    %
    %   handle = mpstensor.open_figure(width, height)
    %
    % Text in the figure is shown as it is, not as TeX.
    %
    % Example:
    %   close(mpstensor.open_figure(400, 300));
    %
    % See also mpstensor.save_figure.
    properties = {'position', [100, 100, width, height], 'color', 'w', ...
                  'defaulttextinterpreter', 'none', 'defaultaxesticklabelinterpreter', 'none'};
    if mpstensor.is_octave() && ~have_window_system()
        if ~any(strcmp(available_graphics_toolkits(), 'gnuplot'))
            error('mpstensor:graphics', ...
                  ['figures without a display need gnuplot (Debian and Ubuntu: gnuplot-nox, ' ...
                   'fonts-freefont-otf and ghostscript)']);
        end
        old = warning('off', 'Octave:gnuplot-graphics');
        restore = onCleanup(@() warning(old));
        graphics_toolkit('gnuplot');
        properties = [properties, {'visible', 'off'}];
    end
    handle = figure(properties{:});
end

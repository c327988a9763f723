function [handle, panels] = open_panels(count, note, names)
    % A figure of `count` empty axes, two a row, under a note and beside a legend of the names.
    columns = min(count, 2);
    rows = ceil(count / columns);
    width = 840 / columns;
    longest_name = 50;
    legend_width = 90 + 8 * min(max(cellfun('length', names)), longest_name);
    height = max(310, (32 * numel(names) + 60) / rows);
    handle = mpstensor.open_figure(840 + legend_width, height * rows + 10);

    % The legend belongs to no panel, so it has axes of its own, whose lines lie out of sight.
    mpstensor.report.place_axes([830, 0, legend_width, height * rows - 30]);
    for i = 1:numel(names)
        style = mpstensor.report.line_style(i);
        line([2, 3], [2, 3], style{:});
    end
    set(gca(), 'visible', 'off', 'xlim', [0, 1], 'ylim', [0, 1]);
    legend(mpstensor.report.short_names(names(:), longest_name), 'location', 'northwest', ...
           'interpreter', 'none');
    legend('boxoff');

    for i = count:-1:1
        corner = [mod(i - 1, columns) * width + 90, (rows - ceil(i / columns)) * height + 55];
        panels(i) = mpstensor.report.place_axes([corner, width - 110, height - 90]);
    end
    set(panels, 'box', 'on');
    mpstensor.report.add_caption(note);
end

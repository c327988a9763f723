function style = line_style(number)
    % The properties of the line of one class or method. Lines differ in their markers and dashes
    % as well as their colours, so that they can be told apart when printed in grey.
    colours = [31, 119, 180; 230, 97, 1; 44, 160, 44; 214, 39, 40; 148, 103, 189
               140, 86, 75; 197, 27, 125; 127, 127, 127; 140, 140, 20; 0, 150, 165] / 255;
    markers = 'os^dv+x';
    dashes = {'-', '--', '-.', ':'};
    pick = @(count) mod(number - 1, count) + 1;

    % Every other marker is filled.
    colour = colours(pick(size(colours, 1)), :);
    fills = {colour, 'none'};
    style = {'color', colour, 'marker', markers(pick(numel(markers))), 'markersize', 5, ...
             'markerfacecolor', fills{pick(2)}, 'linestyle', dashes{pick(numel(dashes))}, ...
             'linewidth', 2};
end

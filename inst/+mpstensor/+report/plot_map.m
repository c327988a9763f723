function plot_map(answers, lines, fit)
    % Draws the map of a prepared fit. `answers` has a row for each point of a grid, with its
    % class's number or its predicted numbers. `lines` has the grid's positions along each mode.
    map = reshape(answers(:, 1), [cellfun('length', lines), 1]);
    heading = '';
    if size(answers, 2) > 1
        heading = sprintf('target 1 of %d ', size(answers, 2));
    end
    middles = num2cell(ceil(cellfun('length', lines) / 2));
    map = map(:, :, middles{3:end});
    for m = 3:numel(lines)
        heading = sprintf('%sslice %d ', heading, lines{m}(middles{m}));
    end

    % A screen cannot show them all.
    strides = ceil(size(map) / 800);
    if isscalar(lines)
        draw_recording(map, lines{1}, strides(1), fit);
    else
        draw_scene(map(1:strides(1):end, 1:strides(2):end), lines{1}, lines{2}, fit);
    end
    title(strtrim(heading));
end

% Each class has a row, with a band of its colour wherever it is the answer, however briefly.
function draw_recording(map, times, stride, fit)
    unit = 'position';
    if ~isempty(fit.input.rate)
        [times, unit] = deal((times - 1) / fit.input.rate, 'time (s)');
    end
    count = size(fit.classes, 1);
    height = min(40 * count, 600) + 240 * (count == 0);
    mpstensor.open_figure(1000, height + 100);
    mpstensor.report.place_axes([170, 60, 800, height]);

    if fit.task.has_classes
        columns = ceil((1:numel(map))' / stride);
        has_label = ~isnan(map);
        bands = accumarray([map(has_label), columns(has_label)], map(has_label), ...
                           [count, columns(end)], @max);
        draw_colours(times, 1:count, bands, count);
        set(gca(), 'ytick', []);
        limits = xlim();
        text(repmat(limits(1) - diff(limits) / 100, 1, count), 1:count, ...
             mpstensor.report.short_names(fit.classes, 18), 'horizontalalignment', 'right');
    else
        plot(times, map);
        ylabel('predicted');
    end
    xlabel(unit);
end

function draw_scene(map, rows, columns, fit)
    sides = max(round(560 * [columns(end), rows(end)] / max(columns(end), rows(end))), 100);
    mpstensor.open_figure(sides(1) + 300, 660);
    count = size(fit.classes, 1);
    if fit.task.has_classes
        key_height = min(24 * count, 560);
        mpstensor.report.place_axes([sides(1) + 80, 610 - key_height, 20, key_height]);
        draw_colours(1:2, 1:count, repmat((1:count)', 1, 2), count);
        set(gca(), 'xtick', [], 'ytick', []);
        named = 1:ceil(count / 35):count;
        names = mpstensor.report.short_names(fit.classes(named, :), 22);
        text(3.2 * ones(size(named)), named, names);
    end

    mpstensor.report.place_axes([60, 610 - sides(2), sides]);
    if fit.task.has_classes
        draw_colours(columns, rows, map, count);
    else
        imagesc(columns, rows, map);
        mpstensor.report.add_colour_bar('predicted');
    end
end

% The hues of the classes go round by the golden angle, in five shades. No class is white.
function draw_colours(x, y, numbers, count)
    turns = (0:count - 1)';
    shades = [0.8, 0.85; 0.45, 1; 0.9, 0.5; 1, 1; 0.35, 0.7];
    colours = [1, 1, 1; hsv2rgb([mod(0.58 + 0.382 * turns, 1), shades(mod(turns, 5) + 1, :)])];
    numbers(isnan(numbers)) = 0;
    image(x([1, end]), y([1, end]), reshape(colours(numbers + 1, :), [size(numbers), 3]));
end

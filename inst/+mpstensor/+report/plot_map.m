function plot_map(answers, lines, fit)
    % Draws the map of a prepared fit. `answers` has a row for each point of a grid, with its
    % class's number or its predicted numbers. `lines` has the grid's positions along each mode.
    map = reshape(answers(:, 1), [cellfun('length', lines), 1]);
    heading = '';
    if size(answers, 2) > 1
        heading = sprintf('target 1 of %d ', size(answers, 2));
    end
    for m = 3:numel(lines)
        middle = ceil(numel(lines{m}) / 2);
        map = map(:, :, middle, :);
        map = reshape(map, [size(map, 1:2), cellfun('length', lines(m + 1:end))]);
        heading = sprintf('%sat %d along cut mode %d ', heading, lines{m}(middle), m);
    end

    % A screen shows no more than this.
    most_shown = 2000;
    shown = cellfun(@(line) {1:ceil(numel(line) / most_shown):numel(line)}, lines(1:min(2, end)));
    map = map(shown{:});
    if isscalar(lines)
        draw_recording(map(:)', lines{1}(shown{1}), fit);
    else
        draw_scene(map, lines{1}(shown{1}), lines{2}(shown{2}), fit);
    end
    title(strtrim(heading));
end

% Each class has a row, with a band of its colour wherever it is the answer.
function draw_recording(map, times, fit)
    unit = 'position';
    if ~isempty(fit.input.rate)
        [times, unit] = deal((times - 1) / fit.input.rate, 'time (s)');
    end
    count = size(fit.classes, 1);
    height = min(40 * count, 600) + 240 * (count == 0);
    mpstensor.open_figure(1000, height + 100);
    mpstensor.report.place_axes([170, 60, 800, height]);

    if fit.task.has_classes
        bands = (map == (1:count)') .* (1:count)';
        draw_colours(times, 1:count, bands + 1, [1, 1, 1; class_colours(count)]);
        set(gca(), 'ytick', 1:count, 'yticklabel', mpstensor.report.short_names(fit.classes, 18));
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
        draw_colours(1:2, 1:count, repmat((1:count)', 1, 2), class_colours(count));
        set(gca(), 'xtick', [], 'ytick', []);
        named = 1:ceil(count / 35):count;
        names = mpstensor.report.short_names(fit.classes(named, :), 22);
        text(3.2 * ones(size(named)), named, names);
    end

    mpstensor.report.place_axes([60, 610 - sides(2), sides]);
    if fit.task.has_classes
        draw_colours(columns, rows, map, class_colours(count));
    else
        imagesc(columns, rows, map);
        mpstensor.report.add_colour_bar('predicted');
    end
end

function draw_colours(x, y, numbers, colours)
    image(x([1, end]), y([1, end]), reshape(colours(numbers, :), [size(numbers), 3]));
end

% Hues go round by the golden angle, and are strong, pale and dark in turn.
function colours = class_colours(count)
    turns = (0:count - 1)';
    shades = [0.8, 0.85; 0.45, 1; 0.9, 0.55];
    colours = hsv2rgb([mod(0.58 + 0.382 * turns, 1), shades(mod(turns, 3) + 1, :)]);
end

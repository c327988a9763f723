function handle = plot_importance(map, varargin)
    % PLOT_IMPORTANCE  Show a map from tensor_importance.
    %
    %   plot_importance(map)
    %   handle = plot_importance(map, name, value, ...)
    %
    % Red marks what the fit relies on, and blue what misleads it. Modes beyond the second are
    % averaged. A channel x time map gets bars for each channel's sum beside it. The map of a
    % spectrum, or of one channel, is a curve. `handle` is the new figure.
    %
    % Options:
    %   'Names'  A cellstr with a name for each row, such as EEG channels.
    %   'Rate'   Samples a second, to show time in seconds.
    %   'Mean'   The second output of tensor_importance. A curve is then drawn over it.
    %   'Axis'   For a curve, where each entry lies, such as its wavelength.
    %
    % Example:
    %   map = zeros(3, 100);
    %   map(2, 40:60) = 1;
    %   plot_importance(map, 'Names', {'C3', 'Cz', 'C4'}, 'Rate', 50);
    %
    % See also tensor_importance, mpstensor.save_figure.
    mpstensor.internal.check_inputs(nargin, 1, Inf, 'plot_importance(map, ...)');
    options = mpstensor.parse_options(varargin, {'Names', [], 'any'; 'Rate', [], 'positive'
                                                 'Mean', [], 'any'; 'Axis', [], 'any'});
    map = double(mpstensor.data.check_array(map, 'the map'));
    if isempty(map)
        error('mpstensor:emptyData', 'the map is empty; at least one entry is needed');
    end
    mpstensor.data.check_finite(map(:), 2);
    map = mean(map(:, :, :), 3);
    if isempty(options.Names) && iscolumn(map)
        map = map';
    elseif ~isempty(options.Names) && ...
           ~(iscellstr(options.Names) && numel(options.Names) == size(map, 1))
        error('mpstensor:option', '''Names'' is %s; it must be a cellstr of %d names', ...
              mpstensor.describe(options.Names), size(map, 1));
    end

    is_signal = ~isempty(options.Rate) || ~isempty(options.Names) || ...
                size(map, 2) >= 4 * size(map, 1);
    if isrow(map) && numel(map) > 1
        drawn = draw_curve(map, options);
    elseif is_signal
        drawn = draw_signal(map, options);
    else
        extent = max(round(440 * size(map, [2, 1]) / max(size(map))), 100);
        drawn = mpstensor.open_figure(extent(1) + 200, extent(2) + 100);
        mpstensor.report.place_axes([70, 55, extent]);
        draw_map(1:size(map, 2), map);
        xlabel('column');
        ylabel('row');
        mpstensor.report.add_colour_bar('importance');
    end
    if nargout > 0
        handle = drawn;
    end
end

function draw_map(places, map)
    reach = max([abs(map(:)); realmin]);
    imagesc(places, 1:size(map, 1), map, [-reach, reach]);
    fade = linspace(1, 0, 32)';
    colormap([1 - fade * [0.87, 0.6, 0.33]; 1 - flip(fade) * [0.3, 0.9, 0.83]]);
    title('What the fit relies on');
end

% The mean has a unit of its own, so it is stretched to the height of the curve.
function handle = draw_curve(map, options)
    places = 1:numel(map);
    axis_name = 'entry';
    if ~isempty(options.Axis)
        places = read_curve(options.Axis, numel(map), 'Axis');
        axis_name = '';
    elseif ~isempty(options.Rate)
        places = (places - 1) / options.Rate;
        axis_name = 'seconds';
    end
    limits = [min([map, 0]), max([map, realmin])];
    middle = read_curve(options.Mean, numel(map), 'Mean');

    handle = mpstensor.open_figure(900, 420);
    mpstensor.report.place_axes([90, 55, 780, 325]);
    line(places([1, end]), [0, 0], 'color', [0.85, 0.85, 0.85]);
    if ~isempty(middle)
        heights = (middle - min(middle)) / max(max(middle) - min(middle), realmin);
        behind = line(places, heights * limits(2), 'color', [0.6, 0.6, 0.6], 'linewidth', 3);
    end
    curve = line(places, map, 'color', [0.7, 0.1, 0.17], 'linewidth', 2);
    axis([min(places), max(places), limits + diff(limits) * [-0.05, 0.2]]);
    set(gca(), 'box', 'on');
    if ~isempty(middle)
        legend([curve, behind], {'importance', 'the mean sample, not to scale'}, 'location', ...
               'north', 'orientation', 'horizontal');
    end
    title('What the fit relies on');
    xlabel(axis_name);
    ylabel('importance');
end

function values = read_curve(values, count, name)
    if ~isempty(values) && ...
       ~(isnumeric(values) && isreal(values) && numel(values) == count && all(isfinite(values(:))))
        error('mpstensor:option', '''%s'' is %s; it must be %d numbers, as the map is', name, ...
              mpstensor.describe(values), count);
    end
    values = full(double(values(:)'));
end

function handle = draw_signal(map, options)
    [channel_count, step_count] = size(map);
    handle = mpstensor.open_figure(900, 420);
    ticks = 1:ceil(channel_count / 24):channel_count;
    names = options.Names;
    if isempty(names)
        names = 1:channel_count;
    end
    names = mpstensor.report.short_names(names(:), 10);

    mpstensor.report.place_axes([90, 55, 140, 325]);
    barh(1:channel_count, mean(map, 2), 'facecolor', [0.7, 0.1, 0.17]);
    limits = get(gca(), 'xlim');
    set(gca(), 'ydir', 'reverse', 'ylim', [0.5, channel_count + 0.5], 'ytick', [], 'xtick', limits);
    text(repmat(limits(1) - diff(limits) / 20, size(ticks)), ticks, names(ticks), ...
         'horizontalalignment', 'right');
    title('By channel');
    xlabel('mean');

    mpstensor.report.place_axes([270, 55, 500, 325]);
    if isempty(options.Rate)
        draw_map(1:step_count, map);
        xlabel('step');
    else
        draw_map((0:step_count - 1) / options.Rate, map);
        xlabel('seconds');
    end
    set(gca(), 'ytick', []);
    mpstensor.report.add_colour_bar('importance');
end

%!error <cellstr of 2 names> plot_importance(ones(2, 9), 'Names', {'a'})

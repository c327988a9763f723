function handle = plot_times(results)
    % A panel for each data set: training time on a logarithmic scale, one stem a method.
    methods = unique({results.method}, 'stable');
    sets = strtok({results.condition}, ',');
    [~, panel] = ismember(sets, unique(sets, 'stable'));
    [handle, panels] = mpstensor.report.open_panels(max(panel), '', methods);
    powers = log10([results.seconds]);
    ticks = 10.^(floor(min(powers) - 0.2):ceil(max(powers) + 0.1));
    limits = ticks([1, end]);
    for p = 1:max(panel)
        set(handle, 'currentaxes', panels(p));
        r = reshape(results(panel == p), numel(methods), []);
        seconds = reshape([r.seconds], size(r));
        for m = 1:numel(methods)
            x = (1:size(r, 2)) + 0.7 * ((m - 0.5) / numel(methods) - 0.5);
            y = [repmat(limits(1), size(x)); seconds(m, :); NaN(size(x))];
            style = mpstensor.report.line_style(m);
            line(repelem(x, 3), y(:)', style{:}, 'marker', 'none', 'linestyle', '-');
            line(x, seconds(m, :), style{:}, 'linestyle', 'none');
        end
        set(panels(p), 'yscale', 'log', 'ylim', limits, 'xlim', [0.5, size(r, 2) + 0.5], ...
            'ytick', ticks, 'yticklabel', arrayfun(@num2str, ticks, 'UniformOutput', false), ...
            'xtick', 1:size(r, 2), 'xticklabel', regexprep({r(1, :).condition}, '^.*, ', ''));

        % A note on the data starts with the set's name, as in 'GAIT: Smaller data (...)'.
        heading = strtok(r(1).condition, ',');
        if strncmp(r(1).note, [heading ':'], numel(heading) + 1)
            heading = strtrim(strtok(r(1).note, '('));
        end
        title(heading);
        ylabel('seconds');
    end
end

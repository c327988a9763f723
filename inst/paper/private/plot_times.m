function handle = plot_times(results, panel, methods)
    % A panel for each data set: training time on a logarithmic scale, one stem a method.
    colours = lines(numel(methods));
    [handle, panels] = open_panels(max(panel), '', methods, colours);
    for p = 1:max(panel)
        set(handle, 'currentaxes', panels(p));
        r = reshape(results(panel == p), numel(methods), []);
        seconds = reshape([r.seconds], size(r));
        limits = 10.^[floor(log10(min(seconds(:))) - 0.2), ceil(log10(max(seconds(:))))];
        for m = 1:numel(methods)
            x = (1:size(r, 2)) + 0.17 * (m - (numel(methods) + 1) / 2);
            y = [repmat(limits(1), size(x)); seconds(m, :); NaN(size(x))];
            line(repelem(x, 3), y(:)', 'color', colours(m, :), 'linewidth', 6);
        end
        ticks = 10.^(log10(limits(1)):log10(limits(2)));
        set(panels(p), 'yscale', 'log', 'ylim', limits, 'xlim', [0.5, size(r, 2) + 0.5], ...
            'ytick', ticks, 'yticklabel', arrayfun(@num2str, ticks, 'UniformOutput', false), ...
            'xtick', 1:size(r, 2), 'xticklabel', regexprep({r(1, :).condition}, '^.*, ', ''));
        heading = [r(1).condition ' ' r(1).note];
        title(strtrim(regexprep(heading, {', K = \d+( \w+)?', ' \(.*'}, '')));
        ylabel('seconds');
    end
end

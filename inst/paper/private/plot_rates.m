function handle = plot_rates(results)
    % A panel for each condition: error bars of CSR against epsilon, level for methods with none.
    conditions = unique({results.condition}, 'stable');
    methods = unique({results.method}, 'stable');
    epsilons = [results.epsilon];
    span = [min([epsilons, 0.9]), max([epsilons, 0.75])] + [-0.02, 0.02];
    colours = lines(numel(methods));
    [handle, panels] = open_panels(numel(conditions), results(1).note, methods, colours);
    for c = 1:numel(conditions)
        set(handle, 'currentaxes', panels(c));
        for m = 1:numel(methods)
            r = results(strcmp({results.condition}, conditions{c}) & ...
                        strcmp({results.method}, methods{m}));
            style = {'color', colours(m, :), 'linewidth', 1.5};
            if isnan(r(1).epsilon)
                line(span, r.csr * [1, 1], 'linestyle', '--', style{:});
            else
                line([r.epsilon], [r.csr], 'marker', 'o', 'markersize', 4, style{:});
                bars = [r.csr] + [-1; 1; NaN] * [r.csr_std];
                line(repelem([r.epsilon], 3), bars(:)', style{:});
            end
        end
        xlim(span);
        ylim(min(max(ylim(), -0.5), 100.5)); % a line on the frame would not show
        title(mpstensor.figure_text(conditions{c}));
        xlabel('epsilon');
        ylabel('CSR (%)');
    end
end

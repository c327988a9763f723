function handle = plot_rates(results, note)
    % A panel for each condition: error bars of CSR against epsilon, level for methods with none.
    conditions = unique({results.condition}, 'stable');
    methods = unique({results.method}, 'stable');
    ends = [min([results.epsilon, 0.75]), max([results.epsilon, 0.9])];
    [handle, panels] = mpstensor.report.open_panels(numel(conditions), note, methods);
    for c = 1:numel(conditions)
        set(handle, 'currentaxes', panels(c));
        for m = 1:numel(methods)
            own = results(strcmp({results.condition}, conditions{c}) & ...
                          strcmp({results.method}, methods{m}));
            [epsilons, order] = sort([own.epsilon]);
            rates = [own(order).csr];
            style = mpstensor.report.line_style(m);
            if any(isnan(epsilons))
                line(ends, [rates, rates], style{:});
            elseif ~isempty(own)
                line(epsilons, rates, style{:});
                bars = rates + [-1; 1; NaN] * [own(order).csr_std];
                line(repelem(epsilons, 3), bars(:)', style{:}, 'marker', 'none', 'linestyle', '-');
            end
        end
        xlim(ends + [-0.02, 0.02]);
        ylim(min(max(ylim(), -0.5), 100.5)); % a line on the frame would not show
        title(mpstensor.figure_text(conditions{c}));
        xlabel('epsilon');
        ylabel('CSR (%)');
    end
end

function handle = plot_rates(results, note)
    % A panel for each condition, with error bars of CSR against epsilon. A method with no epsilon
    % is a level line. With no range of epsilons, the methods stand side by side.
    conditions = unique({results.condition}, 'stable');
    methods = unique({results.method}, 'stable');
    ends = [min([results.epsilon]), max([results.epsilon])];
    has_range = ends(2) > ends(1);
    [handle, panels] = mpstensor.report.open_panels(numel(conditions), note, methods);
    for c = 1:numel(conditions)
        set(handle, 'currentaxes', panels(c));
        for m = 1:numel(methods)
            own = results(strcmp({results.condition}, conditions{c}) & ...
                          strcmp({results.method}, methods{m}));
            [places, order] = sort([own.epsilon]);
            rates = [own(order).csr];
            style = mpstensor.report.line_style(m);
            if ~has_range
                places(:) = m;
            end
            if any(isnan(places))
                line(ends, [rates, rates], style{:});
            elseif ~isempty(own)
                line(places, rates, style{:});
                bars = rates + [-1; 1; NaN] * [own(order).csr_std];
                line(repelem(places, 3), bars(:)', style{:}, 'marker', 'none', 'linestyle', '-');
            end
        end

        if has_range
            xlim(ends + [-0.1, 0.1] * diff(ends));
            xlabel('epsilon');
        else
            set(gca(), 'xlim', [0, numel(methods) + 1], 'xtick', []);
        end
        limits = min(max(ylim(), 0), 100);
        ylim(limits + [-0.04, 0.04] * max(diff(limits), 1)); % a marker on the frame would be cut
        title(mpstensor.figure_text(conditions{c}));
        ylabel('CSR (%)');
    end
end

function handle = plot_spectrum(model, varargin)
    % PLOT_SPECTRUM  Plot the singular values at each bond or mode, with the cut marked.
    %
    %   plot_spectrum(model)
    %   handle = plot_spectrum(model)
    %
    % `model` is an MPS, TTPCA, HOOI or MPCA model, or a fit, whose plain pipeline is shown. Each
    % panel names the mode that it belongs to. `handle` is the new figure.
    %
    % Example:
    %   plot_spectrum(mps_train(cumsum(randn(16, 16, 3, 50)), 0.7));
    %
    % See also tensor_summary, plot_reconstruction, mpstensor.save_figure.
    mpstensor.internal.check_inputs(nargin, 1, 1, 'plot_spectrum(model)');
    [model, method, caption] = mpstensor.report.model_within(model, 'spectrum_titles');
    count = numel(model.ranks);
    is_spectrum = @(x) isa(x, 'double') && isreal(x) && isvector(x);
    are_spectra = @(x) iscell(x) && numel(x) == count && all(cellfun(is_spectrum, x));
    spectra = mpstensor.internal.check_field(model, 'singular_values', are_spectra, ...
                                             'a vector for each rank');
    titles = method.spectrum_titles(model);

    columns = min(count, max(3, ceil(sqrt(count))));
    rows = ceil(count / columns);
    drawn = mpstensor.open_figure(360 * columns, 320 * rows);
    for i = 1:count
        corner = [360 * mod(i - 1, columns) + 80, 320 * (rows - ceil(i / columns)) + 55];
        mpstensor.report.place_axes([corner, 260, 230]);
        draw_spectrum(spectra{i}, model.ranks(i), titles{i}, i == 1);
    end
    mpstensor.report.add_caption(caption);
    if nargout > 0
        handle = drawn;
    end
end

function draw_spectrum(values, rank, name, has_legend)
    values = max(values, max([values(1) * eps, realmin])); % a logarithm cannot show zero
    limits = [min(values) / 2, max(values) * 2];
    discarded = semilogy(values, '.-', 'color', [0.6, 0.6, 0.6]);
    kept = line(1:min(rank, numel(values)), values(1:min(rank, end)), 'marker', '.', ...
                'color', [0, 0.45, 0.74], 'linewidth', 2);
    cut = line(rank + [0.5, 0.5], limits, 'linestyle', '--', 'color', [0.85, 0.33, 0.1]);
    axis([0, numel(values) + 1, limits]);
    xlabel('index');
    ylabel('singular value');
    title(sprintf('%s: %d of %d kept', name, rank, numel(values)));

    % The legend gets room of its own, above the curve and the cut.
    if has_legend
        ylim([limits(1), limits(2) * (limits(2) / limits(1))^0.65]);
        legend([kept, discarded, cut], {'kept', 'discarded', 'the cut'}, 'location', 'northeast');
    end
end

%!error <'method' is 'knn'> plot_spectrum(knn_train([0; 1], 1:2))
%!demo
%! plot_spectrum(mps_train(cumsum(randn(16, 16, 3, 50)), 0.7));

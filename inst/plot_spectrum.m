function handle = plot_spectrum(model, varargin)
    % PLOT_SPECTRUM  Plot the singular values at each bond or mode, with the cut marked.
    %
    %   plot_spectrum(model)
    %   handle = plot_spectrum(model)
    %
    % `model` is an MPS, TTPCA, HOOI or MPCA model, or a fit that holds one. The values left of
    % the dashed line are kept. `handle` is the new figure.
    %
    % Example:
    %   plot_spectrum(mps_train(cumsum(randn(16, 16, 3, 50)), 0.7));
    %
    % See also tensor_summary, plot_reconstruction, mpstensor.save_figure.
    require_inputs(nargin, 1, 1, 'plot_spectrum(model)');
    model = model_within(model, {'mps', 'ttpca', 'hooi', 'mpca'});
    count = numel(model.ranks);
    is_spectrum = @(x) isa(x, 'double') && isreal(x) && isvector(x);
    spectra = check_field(model, 'singular_values', ...
                          @(x) iscell(x) && numel(x) == count && all(cellfun(is_spectrum, x)), ...
                          'a vector for each rank');
    place = 'mode';
    if isfield(model, 'left')
        place = 'bond';
    end
    columns = min(count, max(3, ceil(sqrt(count))));
    rows = ceil(count / columns);
    whole = [320 * columns, 280 * rows];
    drawn = mpstensor.open_figure(whole(1), whole(2));
    for i = 1:count
        corner = [320 * mod(i - 1, columns) + 80, 280 * (rows - ceil(i / columns)) + 55];
        axes('position', [corner, 220, 190] ./ [whole, whole]);
        draw_spectrum(spectra{i}, model.ranks(i));
        title(sprintf('%s %d: %d of %d kept', place, i, model.ranks(i), numel(spectra{i})));
    end
    if nargout > 0
        handle = drawn;
    end
end

function draw_spectrum(values, rank)
    values = max(values, max([values(1) * eps, realmin])); % a logarithm cannot show zero
    limits = [min(values) / 2, max(values) * 2];
    semilogy(values, '.-', 'color', [0.6, 0.6, 0.6]);
    line(1:min(rank, numel(values)), values(1:min(rank, end)), 'marker', '.', ...
         'color', [0, 0.45, 0.74], 'linewidth', 2);
    line(rank + [0.5, 0.5], limits, 'linestyle', '--', 'color', [0.85, 0.33, 0.1]);
    axis([0, numel(values) + 1, limits]);
    xlabel('index');
    ylabel('singular value');
end

%!error <'method' is 'knn'> plot_spectrum(knn_train([0; 1], 1:2))
%!demo
%! plot_spectrum(mps_train(cumsum(randn(16, 16, 3, 50)), 0.7));

function handle = plot_reconstruction(model, Y, varargin)
    % PLOT_RECONSTRUCTION  Show samples beside what a model keeps of them.
    %
    %   plot_reconstruction(model, Y)
    %   plot_reconstruction(model, Y, labels)
    %   handle = plot_reconstruction(..., name, value, ...)
    %
    % `model` is an MPS, TTPCA, HOOI or MPCA model, or a fit, whose plain pipeline is shown. With
    % labels, or a fit's own predictions, there is one sample of each class under its name.
    %
    % Vectors and long channel x time samples are drawn as traces, of up to 6 channels. Samples of
    % height x width x 3 are shown in colour; of any others, the middle slice of the first two modes
    % is shown in grey. `handle` is the new figure.
    %
    % Options:
    %   'Labels'     The labels, as above.
    %   'Count'      The most samples to show (10 images, or 4 signals).
    %   'SampleDim'  Where the samples lie in Y (last).
    %
    % Example:
    %   X = cumsum(cumsum(randn(20, 20, 40), 1), 2);
    %   plot_reconstruction(mps_train(X, 0.7), X, mod(1:40, 4));
    %
    % See also plot_spectrum, mps_reconstruct, tucker_reconstruct, mpstensor.save_figure.
    mpstensor.internal.check_inputs(nargin, 2, Inf, 'plot_reconstruction(model, Y, ...)');
    if mod(numel(varargin), 2) == 1 && ~(ischar(varargin{1}) && isrow(varargin{1}))
        varargin = [{'Labels'}, varargin];
    end
    options = mpstensor.parse_options(varargin, {'Labels', [], 'any'
                                                 'Count', [], 'size'
                                                 'SampleDim', [], 'size'});
    given = model;
    [model, method, caption] = mpstensor.report.model_within(given, 'reconstruct');
    sizes = model.sample_size;
    [Y, labels, is_signal] = read_samples(given, sizes, Y, options);

    most = options.Count;
    if isempty(most) && is_signal
        most = 4;
    elseif isempty(most)
        most = 10;
    end
    [shown, titles] = choose(labels, numel(Y) / prod(sizes), most);
    originals = mpstensor.data.take(Y, sizes, shown);
    F = method.features(model, originals);
    rows = {originals, method.reconstruct(model, F)};
    names = {'original', sprintf('%d features', size(F, 2))};

    if is_signal
        drawn = draw_traces(rows, sizes, names, titles);
    else
        rows = cellfun(@(samples) as_images(samples, sizes), rows, 'UniformOutput', false);
        drawn = mpstensor.report.show_gallery(rows, names, titles);
    end
    mpstensor.report.add_caption(caption);
    if nargout > 0
        handle = drawn;
    end
end

function [Y, labels, is_signal] = read_samples(model, sizes, Y, options)
    labels = options.Labels;
    is_signal = nnz(sizes > 1) == 1 || (numel(sizes) == 2 && max(sizes) >= max(64, 4 * min(sizes)));
    if ~strcmp(model.method, 'fit')
        Y = mpstensor.data.samples_of_size(Y, sizes, options.SampleDim, 'Y');
        mpstensor.data.check_finite(Y, numel(sizes) + 1, isfield(model, 'missing'));
        if isempty(Y)
            error('mpstensor:emptyData', 'Y holds no samples; at least one is needed');
        end
        return
    end

    fit = mpstensor.pipeline.prepare_fit(model);
    [Y, labels] = mpstensor.pipeline.labelled_samples(fit, Y, labels, options.SampleDim);
    if isempty(labels)
        labels = mpstensor.pipeline.answer(fit, Y);
    end
    Y = mpstensor.data.resample(Y, sizes);
    has_time = ~isempty(fit.input.time_mode) || ...
               (isfield(fit.input, 'rate') && ~isempty(fit.input.rate));
    is_signal = is_signal || (has_time && numel(sizes) == 2);
end

function [shown, titles] = choose(labels, count, most)
    if isempty(labels)
        shown = 1:min(most, count);
        titles = arrayfun(@(k) sprintf('sample %d', k), shown, 'UniformOutput', false);
    else
        [index, classes] = mpstensor.data.encode_labels(labels, count);
        [~, first] = unique(index, 'first');
        shown = first(1:min(most, end));
        titles = mpstensor.data.label_names(classes(index(shown), :))';
        if isnumeric(classes) || islogical(classes)
            titles = strcat({'class '}, titles);
        end
    end
end

function images = as_images(samples, sample_size)
    sizes = [sample_size, 1, 1];
    images = reshape(samples, sizes(1), sizes(2), prod(sizes(3:end)), []);
    if ~isequal(sample_size(3:end), 3)
        images = images(:, :, ceil(end / 2), :);
    end
end

% A panel for each sample, with its channels one above the other, each on a scale of its own.
function handle = draw_traces(rows, sizes, names, titles)
    if nnz(sizes > 1) == 1
        sizes = [1, prod(sizes)];
    end
    for i = 1:2
        rows{i} = reshape(double(rows{i}), sizes(1), sizes(2), []);
        if mpstensor.data.time_mode(sizes) == 1
            rows{i} = permute(rows{i}, [2, 1, 3]);
        end
    end
    channels = unique(round(linspace(1, size(rows{1}, 1), 6)));
    [offsets, scales] = mpstensor.algebra.row_scales(rows{1}(channels, :, :), numel(channels));
    heights = (numel(channels):-1:1)';

    columns = min(numel(titles), 2);
    lines = ceil(numel(titles) / columns);
    handle = mpstensor.open_figure(480 * columns, 300 * lines);
    for k = 1:numel(titles)
        corner = [480 * mod(k - 1, columns) + 65, 300 * (lines - ceil(k / columns)) + 50];
        mpstensor.report.place_axes([corner, 395, 215]);
        traces = @(i) (heights + (rows{i}(channels, :, k) - offsets) .* scales / 6)';
        original = line(1:size(rows{1}, 2), traces(1), 'color', [0.65, 0.65, 0.65]);
        kept = line(1:size(rows{1}, 2), traces(2), 'color', [0, 0.45, 0.74]);

        axis([0.5, size(rows{1}, 2) + 0.5, 0.2, 1.2 * numel(channels) + 0.9]);
        set(gca(), 'ytick', flip(heights), 'yticklabel', flip(channels), 'box', 'on');
        title(mpstensor.report.short_names(titles(k), 40));
        xlabel('step');
        ylabel('channel');
        if k == 1
            legend([original(1), kept(1)], names, 'location', 'north', 'orientation', 'horizontal');
        end
    end
end

%!error <5x4.*4x5> plot_reconstruction(mps_train(rand(4, 5, 6)), rand(5, 4))
%!demo
%! X = cumsum(cumsum(randn(20, 20, 40), 1), 2);
%! plot_reconstruction(mps_train(X, 0.7), X);

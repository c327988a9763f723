function [map, middle] = tensor_importance(fit, X, varargin)
    % TENSOR_IMPORTANCE  Which pixels, channels or moments a fit relies on.
    %
    %   map = tensor_importance(fit, X, labels)
    %   [map, middle] = tensor_importance(fit, X, labels, name, value, ...)
    %
    % `map` has the shape of one sample. Each entry says how far the right class's log odds fall, on
    % average, when the region around it is replaced by the mean of X. For regression it is the
    % rise of the squared error, over the targets' variance. X is best some samples that the fit has
    % not seen: an array, a cell of sequences (seen at their usual length), or a folder of classes.
    %
    % The map shows what this fit uses, not all that the data hold: of two regions that say the
    % same, neither may seem to matter. `middle` is the mean of X, which plot_importance can show.
    % Every region of every sample is predicted anew, so with a 'Network' choose few of both.
    %
    % Options:
    %   'Region'     The size of a region, with a number for each mode; Inf for a whole mode. By
    %                default there are at most 256 regions, and channels with a 'Rate' stay apart.
    %   'Count'      The most samples to use (60).
    %   'SampleDim'  Where the samples lie in X.
    %   'Seed'       For the choice of samples (0).
    %   'Verbose'    Show progress on long work (true).
    %
    % Example:
    %   labels = repelem(1:2, 20);
    %   X = randn(4, 4, 40);
    %   X(2, 3, labels == 2) = X(2, 3, labels == 2) + 5;
    %   map = tensor_importance(tensor_fit(X, labels, 'Classifier', 'lda'), X, labels);
    %   [row, column] = find(map == max(map(:)))
    %
    % See also plot_importance, tensor_fit.
    mpstensor.internal.check_inputs(nargin, 2, Inf, 'map = tensor_importance(fit, X, labels, ...)');
    fit = mpstensor.pipeline.prepare_fit(fit);
    [labels, pairs] = mpstensor.files.labels_and_options(X, varargin);
    options = mpstensor.parse_options(pairs, {'Region', [], 'any'
                                              'Count', 60, 'size'
                                              'SampleDim', [], 'size'
                                              'Seed', 0, 'count'
                                              'Verbose', true, 'flag'});
    [X, labels] = mpstensor.pipeline.labelled_samples(fit, X, labels, options.SampleDim);
    sample_size = fit.input.sample_size;
    region_of = number_regions(sample_size, region_size(options.Region, fit.input));

    % The mean of all the samples, and then some of each class.
    X = reshape(mpstensor.data.resample(X, sample_size), prod(sample_size), []);
    centre = sum(X, 2, 'double') / size(X, 2);
    [merit, index] = fit.task.merit(fit, labels, size(X, 2));
    chosen = mpstensor.data.spread_choice(index, options.Count, options.Seed);
    X = double(X(:, chosen));

    % Several regions at a time, which spares the checks of the fit.
    evidence_of = @(Y) mpstensor.pipeline.evidence(fit, reshape(Y, [sample_size, size(Y, 2)]));
    whole = merit(evidence_of(X), chosen);
    falls = zeros(max(region_of), 1);
    meter = mpstensor.progress('tensor_importance, region', numel(falls), options.Verbose);
    for block = mpstensor.data.blocks(numel(falls), numel(X))
        regions = block{1};
        is_covered = reshape(region_of == regions, [], 1, numel(regions));
        covered = reshape(X .* ~is_covered + centre .* is_covered, size(X, 1), []);
        merits = merit(evidence_of(covered), repmat(chosen, numel(regions), 1));
        falls(regions) = mean(whole - reshape(merits, [], numel(regions)), 1);
        meter = mpstensor.progress(meter, regions(end));
    end
    map = reshape(falls(region_of), [sample_size, 1]);
    middle = reshape(centre, size(map));

    % A sequence's time may have been another mode than the last.
    order = numel(sample_size);
    if ~isempty(fit.input.time_mode)
        modes = [find((1:order) ~= fit.input.time_mode), fit.input.time_mode];
        map = ipermute(map, modes);
        middle = ipermute(middle, modes);
    end
end

function sizes = region_size(asked, input)
    sample_size = input.sample_size;
    if ~isempty(asked)
        if ~isnumeric(asked) || ~isreal(asked) || ...
           ~any(numel(asked) == [1, numel(sample_size)]) || ...
           ~all(asked(:) >= 1 & asked(:) == round(asked(:)))
            error('mpstensor:option', ...
                  '''Region'' is %s; it must be 1 or %d whole numbers, or Inf', ...
                  mpstensor.describe(asked), numel(sample_size));
        end
        sizes = min(full(double(asked(:)')), sample_size);
        return
    end

    % A pixel's colours go together. Then the mode with most regions gets wider ones, until they
    % are few enough.
    sizes = ones(size(sample_size));
    if numel(sizes) == 3 && sample_size(3) == 3 && min(sample_size(1:2)) >= 8
        sizes(3) = 3;
    end
    can_grow = true(size(sizes));
    if isfield(input, 'rate') && ~isempty(input.rate)
        can_grow = (1:numel(sizes)) == mpstensor.data.time_mode(sample_size);
    end
    counts = ceil(sample_size ./ sizes);
    while prod(counts) > 256 && any(can_grow & counts > 1)
        [~, mode] = max(counts .* can_grow);
        sizes(mode) = ceil(1.2 * sizes(mode));
        counts = ceil(sample_size ./ sizes);
    end
end

% A column with the region of each entry of a sample.
function region_of = number_regions(sample_size, sizes)
    region_of = 1;
    for mode = 1:numel(sample_size)
        places = ceil((1:sample_size(mode)) / sizes(mode));
        region_of = reshape(region_of + max(region_of) * (places - 1), [], 1);
    end
end

%!error <'method' is 'mps'> tensor_importance(mps_train(rand(2, 3)), rand(2, 3), 1:3)

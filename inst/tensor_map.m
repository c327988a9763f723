function [labels, scores] = tensor_map(fit, X, varargin)
    % TENSOR_MAP  Label every position of one large array, by a fit on windows.
    %
    %   [labels, scores] = tensor_map(fit, X)
    %   [labels, scores] = tensor_map(fit, X, name, value, ...)
    %   tensor_map(fit, X, ...)
    %
    % The fit is from tensor_fit(tensor_windows(...)), and remembers its window. X may be another
    % scene or recording, of any size along the modes that are cut.
    %
    % `labels` has the shape of those modes: height x width for a scene, or 1 x time for a recording
    % of channel x time. `scores` has one more mode, with the probability of each of fit.classes.
    % For regression, `labels` has the predicted numbers, with one more mode if there are several
    % targets, and `scores` is the same. A fit that fills gaps takes NaN in X; a window of nothing
    % else gets NaN, or ''. With no output, the map is drawn in a new figure: of a volume the middle
    % slice, and of several targets the first.
    %
    % A map of the training array shows what the fit remembers; tensor_crossval gives its rate.
    %
    % Options:
    %   'Step'     Look at only every so many positions (1), as in tensor_windows. The map keeps its
    %              size, and each stretch of so many positions has the answer of its window.
    %   'At'       Some centres, a row each. The results then have a row each, and are not drawn.
    %   'Verbose'  Show progress on long work (true).
    %
    % Example:
    %   truth = repelem([1, 2, 1; 2, 1, 2; 1, 2, 1], 8, 8);
    %   data = tensor_windows(randn(24, 24, 3) + truth, [3, 3, Inf], 'Labels', truth);
    %   map = tensor_map(tensor_fit(data, 'Classifier', 'lda'), randn(24, 24, 3) + truth);
    %   mean(map(:) == truth(:))
    %
    % See also tensor_windows, tensor_predict.
    mpstensor.internal.check_inputs(nargin, 2, Inf, '[labels, scores] = tensor_map(fit, X, ...)');
    fit = mpstensor.pipeline.prepare_fit(fit);
    options = mpstensor.parse_options(varargin, {'Step', [], 'sizes'
                                                 'At', [], 'any'
                                                 'Verbose', true, 'flag'});
    windows = windows_for(fit.input, mpstensor.data.check_array(X, 'X', fit.input.is_complex));

    % The centres of a grid are found batch by batch, since they would outweigh the map.
    [lines, centres, owners] = mpstensor.data.place_windows(windows, options);
    if isempty(centres)
        count = prod(cellfun('length', lines));
        cut = @(rows) cut_known(windows, mpstensor.data.grid_points(lines, rows));
    else
        count = size(centres, 1);
        cut = @(rows) cut_known(windows, centres(rows, :));
    end
    [answers, scores] = answer_all(fit, cut, count, nargout > 1, options.Verbose);

    if ~isempty(centres)
        labels = as_labels(answers, fit);
    elseif nargout == 0
        mpstensor.report.plot_map(answers, lines, fit);
    else
        if ischar(fit.classes) && ~iscolumn(fit.classes)
            fit.classes = cellstr(fit.classes);
        end
        lies_in_a_row = isscalar(lines) && isinf(windows.size(1));
        labels = as_map(as_labels(answers, fit), lines, owners, lies_in_a_row);
        if nargout > 1
            scores = as_map(scores, lines, owners, lies_in_a_row);
        end
    end
end

% The fit's window on a new array, which must be like the old along the modes that are kept whole.
function windows = windows_for(input, X)
    if isempty(input.windows)
        error('mpstensor:noWindow', ...
              'this fit has no window; make it with tensor_fit(tensor_windows(X, sizes, ...))');
    end
    modes = 1 + input.is_complex:numel(input.sample_size);
    sizes = input.windows.size(modes);
    sample_size = input.sample_size(modes);

    is_whole = isinf(sizes);
    if ndims(X) > numel(sizes) || any(size(X, 1:numel(sizes)) ~= sample_size & is_whole)
        wanted = mpstensor.data.label_names(sample_size(:));
        wanted(~is_whole) = {'any'};
        error('mpstensor:sampleSize', 'X is %s, and this fit takes an array of %s', ...
              mpstensor.size_text(size(X)), strjoin(wanted', ' x '));
    end
    mpstensor.data.check_window(sizes, X);

    if isempty(input.filler) && isfloat(X) && ~isfinite(sum(X(:))) && ~all(isfinite(X(:)))
        error('mpstensor:nonFinite', ...
              ['X holds NaN or Inf. Where NaN marks gaps, fill them with tensor_complete, ' ...
               'or make the fit with ''Missing'', ''fill''']);
    end
    windows = struct('array', X, 'size', sizes);
end

% A window of nothing but NaN cannot be filled, so zeros stand in for it.
function [W, is_empty] = cut_known(windows, centres)
    W = mpstensor.data.cut_windows(windows, centres);
    is_empty = all(isnan(reshape(W, [], size(centres, 1))), 1);
    if any(is_empty)
        W(repelem(is_empty, numel(W) / numel(is_empty))) = 0;
    end
end

% A row for each window: its class's number or its predicted numbers, and its scores if wanted. An
% empty window has NaN.
function [answers, scores] = answer_all(fit, cut, count, wants_scores, is_verbose)
    check = mpstensor.pipeline.window_checker(fit.input, cut, count);
    fit.classes = (1:size(fit.classes, 1))';
    width = fit.output_count;
    if fit.task.has_classes
        width = 1;
    end
    mpstensor.internal.check_room(8 * count * (width + wants_scores * fit.output_count), 'the map');
    answers = zeros(count, width);
    scores = zeros(count * wants_scores, fit.output_count);

    meter = mpstensor.progress('tensor_map, windows', count, is_verbose);
    for block = mpstensor.data.window_batches(count, fit.input.sample_size)
        rows = block{1};
        [W, is_empty] = cut(rows);
        [answers(rows, :), some_scores] = mpstensor.pipeline.answer(fit, check(W));
        answers(rows(is_empty), :) = NaN;
        if wants_scores
            some_scores(is_empty, :) = NaN;
            scores(rows, :) = some_scores;
        end
        meter = mpstensor.progress(meter, rows(end));
    end

    if any(isnan(answers(:, 1)))
        warning('mpstensor:emptyWindows', '%d windows are all NaN, and have no label', ...
                nnz(isnan(answers(:, 1))));
    end
end

% No label is '' among names, and otherwise NaN, which integers turn into 0.
function labels = as_labels(answers, fit)
    labels = answers;
    if ~fit.task.has_classes
        return
    end
    classes = fit.classes;
    if any(isnan(answers))
        if iscell(classes) || ischar(classes)
            classes = [cellstr(classes); {''}];
        else
            classes = [classes; NaN];
        end
        answers(isnan(answers)) = numel(classes);
    end
    labels = classes(answers, :);
end

% Rows of results, one for each point of the grid, as an array with an entry for every position.
function map = as_map(rows, lines, owners, lies_in_a_row)
    map = reshape(rows, [cellfun('length', lines), size(rows, 2)]);
    extents = cellfun('length', owners);
    if prod(extents) > size(rows, 1)
        mpstensor.internal.check_room(8 * prod(extents) * size(rows, 2), 'the map');
        map = map(owners{:}, :);
    end

    if lies_in_a_row
        extents = [1, extents];
    elseif isscalar(extents)
        extents = [extents, 1];
    end
    map = reshape(map, [extents, size(rows, 2)]);
end

%!error <no window> tensor_map(tensor_fit(rand(2, 2, 6), [1, 1, 1, 2, 2, 2], 'K', 1), rand(4))
%!demo
%! % A noisy scene of four kinds of ground, of which one pixel in ten has a label.
%! truth = repelem(randi(4, 6, 6), 10, 10);
%! spectra = randn(4, 8);
%! scene = reshape(spectra(truth, :), 60, 60, 8) + 2 * randn(60, 60, 8);
%! data = tensor_windows(scene, [5, 5, Inf], 'Labels', truth .* (rand(60) < 0.1));
%! tensor_map(tensor_fit(data, 'Effort', 'quick'), scene);

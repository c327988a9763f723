function data = tensor_windows(X, sizes, varargin)
    % TENSOR_WINDOWS  The windows of one large array, as samples that can be tested honestly.
    %
    %   data = tensor_windows(X, sizes, 'Labels', truth)
    %   data = tensor_windows(X, sizes, name, value, ...)
    %
    % `sizes` has an entry for each mode of X, and Inf keeps that mode whole: [9, 9, Inf] for a
    % scene of height x width x band, or [Inf, 256] for a recording of channel x time. There is a
    % window about each labelled position, or with no labels about each position. One of size w
    % starts floor(w / 2) before its centre. Past its edges, X is mirrored.
    %
    % `data` stands wherever the result of load_tensors does, and has its fields. Also:
    %   X         A tensor_source, which cuts the windows as they are read.
    %             tensor_subset(data.X, index) gives some of them as an array.
    %   centres   A row for each window, and a column for each mode that is cut.
    %   groups    The tile of X in which each centre lies.
    % tensor_crossval, tensor_fit and holdout_split(data, r) hold out whole tiles, and do not train
    % on a window that overlaps a held-out one. tensor_map applies the fit at every position.
    %
    % Options:
    %   'Labels'  An array over the modes that are cut: numbers, logicals or a cellstr. 0, NaN and
    %             '' mean no label, but false is a class. With 'At' it may be a list with a label
    %             for each window, and 0 is then a class too.
    %   'Task'    'classification' (default), or 'regression': 0 is then a number like any other,
    %             and a further mode of 'Labels' may hold several targets. A fit takes this task.
    %   'Step'    The distance between centres (1): one number, or one for each mode that is cut.
    %             With a step of their own size, the windows lie side by side from the first entry.
    %   'At'      The centres, a row each, in place of 'Step'.
    %
    % Example:
    %   truth = repelem([1, 2, 1; 2, 1, 2; 1, 2, 1], 8, 8);
    %   scene = randn(24, 24, 3) + truth;
    %   data = tensor_windows(scene, [3, 3, Inf], 'Labels', truth);
    %   tensor_summary(tensor_crossval(data, 'Classifier', 'lda'))
    %
    % See also tensor_map, tensor_crossval, holdout_split, load_tensors.
    mpstensor.internal.check_inputs(nargin, 2, Inf, 'data = tensor_windows(X, sizes, ...)');
    options = mpstensor.parse_options(varargin, {'Labels', [], 'any'
                                                 'Task', 'classification', ...
                                                 {'classification', 'regression'}
                                                 'Step', [], 'sizes'
                                                 'At', [], 'any'});
    X = mpstensor.data.check_array(X, 'X', true);
    windows = struct('array', X, 'size', read_sizes(sizes, X), 'centres', [], ...
                     'print', mpstensor.data.array_print(X), 'zero_count', 0);

    % Where the windows lie, and which of them have a label.
    [lines, centres] = mpstensor.data.place_windows(windows, options);
    if isempty(centres)
        centres = mpstensor.data.grid_points(lines, 1:prod(cellfun('length', lines)));
    end
    labels = [];
    rows = (1:size(centres, 1))';
    if ~isequal(size(options.Labels), [0, 0])
        [labels, is_labelled, windows.zero_count] = read_labels(windows, centres, options);
        rows = find(is_labelled);
    end
    is_empty = are_empty(windows, centres(rows, :));
    rows = rows(~is_empty);
    if isempty(rows)
        error('mpstensor:emptyData', ...
              'no window has a label and a known entry; 0, NaN and '''' mean no label');
    end
    windows.centres = centres(rows, :);

    % The struct of load_tensors.
    data = mpstensor.files.blank_loaded();
    data.X = mpstensor.data.window_source(windows);
    data.sample_size = data.X.sample_size;
    if ~isempty(labels)
        data.labels = labels(rows, :);
    end
    data.task = options.Task;
    data.centres = windows.centres;
    tile_width = 1.7; % in windows; nearly half of a scene then trains in each of five folds
    data.groups = mpstensor.data.number_tiles(windows, tile_width);
    data.is_test = false(size(data.groups));
    data.notes = {sprintf('%d windows of %s from an array of %s, in %d tiles', ...
                          numel(rows), mpstensor.size_text(data.sample_size), ...
                          mpstensor.size_text(size(X)), max(data.groups))};
    if windows.zero_count > 0
        data.notes{end + 1, 1} = sprintf('%d positions have 0, which is no label', ...
                                         windows.zero_count);
    end
    if any(is_empty)
        data.notes{end + 1, 1} = sprintf('%d windows were left out, since they are all NaN', ...
                                         nnz(is_empty));
        mpstensor.internal.warn('emptyWindows', '%s', data.notes{end});
    end
end

% A row with Inf for each mode that is not cut, as one of a single entry never is.
function sizes = read_sizes(sizes, X)
    if isempty(X)
        error('mpstensor:emptyData', 'X is empty (%s); windows need an array to be cut from', ...
              mpstensor.size_text(size(X)));
    end
    if isnumeric(sizes) && isscalar(sizes) && isvector(X)
        sizes = repmat(sizes, 1, 2);
        sizes(size(X) == 1) = 1;
    end
    is_list = isnumeric(sizes) && isreal(sizes) && isvector(sizes) && numel(sizes) >= ndims(X);
    if ~is_list || ~all(sizes >= 1 & sizes == round(sizes))
        error('mpstensor:option', ...
              ['sizes is %s; for an array of %s it must be %d whole numbers from 1, ' ...
               'with Inf for a mode that is kept whole'], mpstensor.describe(sizes), ...
              mpstensor.size_text(size(X)), ndims(X));
    end

    sizes = full(double(sizes(:)'));
    mpstensor.data.check_window(sizes, X);
    sizes = sizes(1:ndims(X));
    sizes(size(X) == 1) = Inf;
    if all(isinf(sizes))
        error('mpstensor:option', 'sizes keeps every mode whole; at least one must be cut');
    end
end

%% Labels

% A row for each centre.
function [labels, is_labelled, zero_count] = read_labels(windows, centres, options)
    given = options.Labels;
    count = size(centres, 1);
    is_regression = strcmp(options.Task, 'regression');
    zero_is_blank = isnumeric(given) && ~is_regression;
    if ~(isnumeric(given) && isreal(given)) && ~islogical(given) && ~iscellstr(given) && ...
       ~(ischar(given) && ~isempty(options.At))
        error('mpstensor:labels', '''Labels'' is %s; it must be numbers, logicals or a cellstr', ...
              mpstensor.describe(given));
    end

    % With 'At', a list has a label for each window.
    extents = size(windows.array, find(isfinite(windows.size)));
    by_position = as_columns(given, extents, is_regression);
    has_rows = ismatrix(given) && size(given, 1) == count && (is_regression || ischar(given));
    is_list = has_rows || (isvector(given) && numel(given) == count);
    if ~isempty(options.At) && is_list && (isvector(given) || isempty(by_position))
        labels = mpstensor.data.some_labels(given, 1:count, count, 'labels');
        zero_is_blank = false;
    elseif ~isempty(by_position)
        labels = by_position((centres - 1) * cumprod([1, extents(1:end - 1)])' + 1, :);
    elseif ~isempty(options.At)
        error('mpstensor:labelCount', '''Labels'' is %s, and ''At'' has %d windows', ...
              mpstensor.size_text(size(given)), count);
    else
        error('mpstensor:labelCount', ...
              ['''Labels'' is %s; it needs the size of the cut modes, %s. Inf in sizes ' ...
               'keeps a mode whole, and several targets go along a further, last mode'], ...
              mpstensor.size_text(size(given)), mpstensor.size_text(extents));
    end

    if iscell(labels)
        is_labelled = ~cellfun('isempty', labels(:, 1));
    elseif ischar(labels)
        is_labelled = any(labels ~= ' ', 2);
    else
        labels = full(labels);
        is_labelled = ~any(isnan(labels), 2);
    end
    zero_count = 0;
    if zero_is_blank
        zero_count = nnz(labels == 0);
        is_labelled = is_labelled & labels ~= 0;
        others = labels(is_labelled);
        if zero_count > 0 && ~isempty(others) && all(others == others(1))
            warning('mpstensor:zeroLabels', ...
                    ['%d positions have 0, which is no label, and all others have %g. If 0 is ' ...
                     'a class, give the labels as logicals, or add 1'], zero_count, others(1));
        end
    end
end

% A row for each position, or [] if the labels have another shape. Modes of size 1 do not count.
function columns = as_columns(labels, extents, may_have_targets)
    sizes = size(labels);
    sizes = sizes(sizes ~= 1);
    columns = [];
    has_targets = may_have_targets && isnumeric(labels) && isequal(sizes(1:end - 1), extents);
    if ~ischar(labels) && (isequal(sizes, extents) || has_targets)
        columns = reshape(labels, prod(extents), []);
    end
end

%% Gaps

% A window of nothing but NaN can be neither filled nor classified.
function is_empty = are_empty(windows, centres)
    is_empty = false(size(centres, 1), 1);
    if ~isfloat(windows.array) || ~isnan(sum(windows.array(:)))
        return
    end
    windows.array = isnan(windows.array);
    for mode = find(isinf(windows.size))
        windows.array = all(windows.array, mode);
    end
    for batch = mpstensor.data.window_batches(numel(is_empty), windows.size(isfinite(windows.size)))
        gaps = mpstensor.data.cut_windows(windows, centres(batch{1}, :));
        is_empty(batch{1}) = all(reshape(gaps, [], numel(batch{1})), 1);
    end
end

%!test
%! data = tensor_windows(1:5, [1, 3], 'Labels', [1, 0, 0, 2, 0]);
%! assert(squeeze(tensor_subset(data.X, 1:2)), [1, 3; 1, 4; 2, 5]);
%!error <larger than the array> tensor_windows(rand(4, 4), [5, 3])

function [X, labels, options, reading, origin] = read_call(X, inputs)
    % The inputs of tensor_fit and tensor_crossval, with files loaded. Files, a source and the
    % struct of load_tensors may bring their own labels, and their test part is left out.
    %
    % `reading` is the record of how files were read, with `left_out`, the size of that test part,
    % and the `stored_dim` of load_tensors. For `origin`, see mpstensor.data.blank_origin.
    [labels, pairs] = mpstensor.files.labels_and_options(X, inputs);
    task = {};
    if mpstensor.data.is_loaded(X) && isfield(X, 'task')
        task = {'Task', X.task};
    end
    options = mpstensor.search.read_options([task, pairs]);
    options.is_complex = false;

    reading = [];
    origin = mpstensor.data.blank_origin();
    if mpstensor.files.is_path(X)
        loading = mpstensor.files.loading_options(options);
        loading.wants_targets = ~options.scope.task.has_classes;
        wanted = mpstensor.files.wanted('sizing', 'small', 'needs_labels', isempty(labels), ...
                                        'finds_label_table', isempty(labels));
        if ~isempty(options.Network)
            options.network.record = mpstensor.load_network(options.Network);
            wanted.network_side = options.network.record.config.side;
        end
        loaded = mpstensor.files.load_any(X, loading, wanted);
        if ischar(X)
            labels = mpstensor.files.without_skipped(labels, loaded.skipped);
            mpstensor.files.doubt_order(loaded.files, labels);
        end
        [X, labels, options, reading, origin] = take_loaded(loaded, labels, options);
    elseif ~all(cellfun(@(name) isempty(options.(name)), ...
                        {'Size', 'Gray', 'Grey', 'Labels', 'LabelVariable', 'GroupVariable'}))
        error('mpstensor:optionConflict', ...
              ['''Size'', ''Gray'' and ''Labels'' say how to read files, as do its ' ...
               'variables, and X is %s'], mpstensor.describe(X));
    elseif mpstensor.data.is_loaded(X)
        [X, labels, options, reading, origin] = take_loaded(X, labels, options);
    elseif mpstensor.data.is_source(X)
        if numel(pairs) == numel(inputs)
            labels = mpstensor.files.labels_of_source(X);
        end
        origin = mpstensor.files.origin_of(X);
        labels = mpstensor.files.without_skipped(labels, origin.skipped);
        options.Groups = mpstensor.files.without_skipped(options.Groups, origin.skipped);
        if isempty(options.Groups) && are_useful(origin.groups, labels, options)
            options.Groups = origin.groups;
        end
        if isfield(X, 'record')
            reading = X.record;
            [reading.left_out, reading.stored_dim] = deal(0, []);
        end
    end
    if isfield(reading, 'layout') && isempty(options.Rate)
        options.Rate = reading.layout.rate;
    end
    origin.groups = options.Groups;
    if ~options.is_complex
        [X, options] = with_parts(X, options);
    end
end

% Complex samples get a first mode for their parts.
function [X, options] = with_parts(X, options)
    examples = X;
    if ~iscell(X)
        examples = {mpstensor.data.first_batch(X)};
    end
    options.is_complex = any(cellfun(@(x) isnumeric(x) && ~isreal(x), examples(:)));
    if options.is_complex && isstruct(X)
        X.sample_dim = mpstensor.data.source_sample_dim(X, options.SampleDim);
    elseif options.is_complex && ~iscell(X) && isempty(options.SampleDim)
        options.SampleDim = ndims(X);
    end
    if options.is_complex
        X = mpstensor.data.as_parts(X);
        options.SampleDim = options.SampleDim + 1;
    end
end

function [X, labels, options, reading, origin] = take_loaded(data, labels, options)
    count = numel(data.is_test);
    are_windows = mpstensor.data.is_windows(data.X);
    if are_windows && isempty(labels) && data.X.windows.zero_count > 0 && ...
       ~options.scope.task.has_classes
        warning('mpstensor:zeroLabels', ...
                ['%d positions have no window, since 0 was taken for no label. If 0 is a ' ...
                 'target, give tensor_windows ''Task'', ''regression'' too; if not, use NaN'], ...
                data.X.windows.zero_count);
    end
    if isfield(data, 'skipped')
        labels = mpstensor.files.without_skipped(labels, data.skipped);
        options.Groups = mpstensor.files.without_skipped(options.Groups, data.skipped);
    end
    if count > 0 && all(data.is_test)
        error('mpstensor:emptyData', ['all %d samples are in a validation or a test part, so ' ...
                                      'none is left to train on'], count);
    elseif ~isempty(labels)
        data.labels = mpstensor.data.some_labels(labels, 1:count, count, 'labels');
    elseif isempty(data.labels) && are_windows
        error('mpstensor:labelCount', 'the windows have no labels; give tensor_windows ''Labels''');
    elseif isempty(data.labels)
        error('mpstensor:classCount', ...
              ['%s has no labels. Give a folder with a subfolder for each ' ...
               'of at least two classes, or name a file with ''Labels'''], ...
              fileparts(data.files{1}));
    end

    % Folders that name too few groups to hold any out are no use as groups.
    if ~isempty(options.Groups)
        data.groups = mpstensor.data.some_labels(options.Groups, 1:count, count, '''Groups''');
    elseif are_windows
        data.groups = data.groups(:, numel(unique(data.groups(~data.is_test))) > 1);
    elseif ~are_useful(data.groups(~data.is_test(1:size(data.groups, 1))), ...
                       data.labels(~data.is_test, :), options)
        data.groups = [];
    end

    [data.X, options] = with_parts(data.X, options);
    if options.is_complex
        [data.sample_size, data.stored_dim] = deal([2, data.sample_size], data.stored_dim + 1);
    end

    reading = mpstensor.files.record_of(data, mpstensor.files.loading_options(options));
    reading.left_out = nnz(data.is_test);
    reading.stored_dim = data.stored_dim;

    % The next recording may have another length, even if these have one.
    if isfield(data, 'layout') && any(strcmp(data.layout.kind, {'sounds', 'recordings'})) && ...
       ~iscell(data.X) && ndims(data.X) == 3
        data.X = reshape(num2cell(data.X, [1, 2]), [], 1);
    end
    [data, origin] = training_part(data);
    X = data.X;
    labels = data.labels;
    options.Groups = data.groups;
    options.SampleDim = [];
    if ~iscell(X)
        options.SampleDim = numel(data.sample_size) + 1;
    end
end

function [train, origin] = training_part(data)
    windows = [];
    if mpstensor.data.is_windows(data.X)
        windows = data.X.windows;
    end
    rows = find(mpstensor.data.may_train(windows, data.is_test));
    train = mpstensor.files.part_of_loaded(data, rows);
    origin = mpstensor.files.origin_of(train);
    if any(data.is_test)
        origin.numbers = rows;
        origin.test_part = mpstensor.files.part_of_loaded(data, find(data.is_test));
        origin.test_part.origin = mpstensor.files.origin_of(origin.test_part);
        origin.test_part.origin.numbers = find(data.is_test);
    end
end

% Groups can be held out if there are several, and at least two classes are in more than one.
function useful = are_useful(groups, labels, options)
    useful = numel(unique(groups)) > 1;
    is_list = numel(labels) == numel(groups) && (iscellstr(labels) || isnumeric(labels));
    if useful && is_list && options.scope.task.has_classes
        [~, ~, group] = unique(groups);
        [~, ~, index] = unique(labels);
        useful = nnz(sum(sparse(index, group, 1) > 0, 2) > 1) > 1;
    end
end

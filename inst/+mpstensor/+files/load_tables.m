function data = load_tables(list, options, wanted)
    % The samples of a catalog's tables that have a row a sample, in the form of load_tensors.
    format = mpstensor.internal.plugin('formats', 'tabular');
    options.is_recording = false;
    options.wanted = wanted;
    is_test = list.is_test;
    if numel(list.files) > 1
        is_test = is_test | cellfun(@mpstensor.files.part_of, list.files) > 1;
    end

    % The training part comes first, and shows which columns the others must have.
    [is_test, order] = sort(is_test);
    files = list.files(order);
    parts = cell(size(files));
    for i = 1:numel(files)
        options.needs_labels = wanted.needs_labels && isempty(options.Labels) && ~is_test(i) && ...
                               ~isequal(options.LabelVariable, 'none');
        parts{i} = format.read(files{i}, options);
        if isempty(options.wanted.layout.columns)
            options.wanted.layout.columns = parts{1}.columns;
            options.wanted.layout.table = parts{1}.table;
        end
    end

    data = mpstensor.files.blank_loaded();
    [data.X, data.sample_size, counts] = join_samples(parts, files);
    part_of = reshape(repelem(1:numel(files), counts), [], 1);
    data.files = files(part_of);
    data.is_test = is_test(part_of);
    for name = {'labels', 'groups', 'names'}
        data.(name{1}) = join_lists(cellfun(@(part) {part.(name{1})}, parts), name{1}, files);
    end
    data.layout = options.wanted.layout;
    data.layout.kind = 'rows';
end

% Series of several lengths make a cell.
function [X, sample_size, counts] = join_samples(parts, files)
    is_series = cellfun(@(part) isempty(part.columns) || iscell(part.X), parts);
    order = parts{1}.sample_order;
    arrays = cellfun(@(part) {part.X}, parts);
    sizes = cellfun(@(X) {size(X, 1:order)}, arrays);
    if ~any(cellfun(@iscell, arrays)) && isequal(sizes{[1, 1:end]})
        X = cat(order + 1, arrays{:});
        sample_size = sizes{1};
        counts = cellfun('size', arrays, order + 1);
        return
    elseif ~any(is_series)
        odd = find(~cellfun(@(own) isequal(own, sizes{1}), sizes), 1);
        error('mpstensor:sampleSize', '%s has samples of %d numbers, but %s has samples of %d', ...
              files{odd}, sizes{odd}, files{1}, sizes{1});
    end

    for i = find(~cellfun(@iscell, arrays))'
        channel_count = prod(sizes{i}(1:end - 1));
        arrays{i} = reshape(num2cell(reshape(arrays{i}, channel_count, sizes{i}(end), []), ...
                                     [1, 2]), [], 1);
    end
    X = cat(1, arrays{:});
    sample_size = size(X{1});
    counts = cellfun('length', arrays);
end

function list = join_lists(lists, what, files)
    is_lacking = cellfun('isempty', lists);
    if any(is_lacking) && ~all(is_lacking) && strcmp(what, 'labels')
        error('mpstensor:labels', '%s has labels, and %s has none; give one of them alone', ...
              files{find(~is_lacking, 1)}, files{find(is_lacking, 1)});
    elseif any(is_lacking)
        lists = {};
    elseif any(cellfun(@iscell, lists))
        lists = cellfun(@(each) {mpstensor.data.label_names(each)}, lists);
    end
    list = cat(1, lists{:});
end

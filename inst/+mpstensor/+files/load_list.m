function [data, goes_by_order] = load_list(list, options, wanted)
    % The files of a catalog in the form of load_tensors. `goes_by_order` says that the labels of
    % options.Labels were given to files by their order, since its rows do not name them.
    keeper = mpstensor.files.dicom_child(); % one process for all DICOM files, if there are any
    [list, found] = mpstensor.files.find_samples(list, options, wanted, @mpstensor.files.format_of);

    % The samples.
    if found.is_one_each
        [data, firsts] = mpstensor.files.load_samples(list, options, wanted);
    else
        data = load_sets(list, options, wanted);
    end
    if isempty(data.reading)
        data = resize_arrays(data, options);
    end
    if any(data.is_test)
        mpstensor.files.note('', '%d of the %d samples are in a validation or a test part', ...
                             nnz(data.is_test), numel(data.is_test));
    end

    % A file's place is that of a sample only where each file is one.
    data.skipped = found.skipped;
    if ~isequal(data.files, found.readable)
        data.skipped.places = zeros(0, 1);
    end

    % Their labels. Files of whole sets have brought their own.
    goes_by_order = found.is_one_each && ~found.is_by_name && ~isempty(options.Labels);
    if goes_by_order
        data = with_labels(data, mpstensor.files.without_skipped(found.labels, data.skipped), ...
                           mpstensor.files.without_skipped(found.groups, data.skipped), ...
                           options.Labels);
    elseif found.is_by_name
        if ~isempty(found.groups)
            found.groups = found.groups(firsts);
        end
        data = with_labels(data, found.labels(firsts, :), found.groups, options.Labels);
    elseif found.is_one_each && ~list.has_classes
        data.labels = [];
    end
end

function data = load_sets(list, options, wanted)
    formats = mpstensor.files.format_of(list.files);
    is_table = strcmp({formats.holds}, 'rows');
    if any(is_table) && ~all(is_table)
        error('mpstensor:ambiguousData', ...
              'tables and arrays cannot be read together; give a table of labels as ''Labels''');
    elseif any(is_table)
        data = mpstensor.files.load_tables(list, options, wanted);
    else
        data = mpstensor.files.load_arrays(list, options, wanted);
    end

    % The rows of two tables go together by their names, if they have any.
    if any(is_table) && ~isempty(options.Labels)
        [labels, groups, is_labelled] = mpstensor.files.read_labels(options, data.names);
        if ~isempty(is_labelled)
            data = mpstensor.files.part_of_loaded(data, find(is_labelled));
        end
        data = with_labels(data, labels, groups, options.Labels);
    end
end

function data = with_labels(data, labels, groups, file)
    if size(labels, 1) ~= numel(data.files)
        error('mpstensor:labelCount', 'there are %d labels in %s for %d samples', ...
              size(labels, 1), file, numel(data.files));
    end
    data.labels = labels;
    if ~isempty(groups)
        data.groups = groups;
    end
end

% 'Size' and 'Gray' mean the same for arrays as for pictures.
function data = resize_arrays(data, options)
    is_colour = numel(data.sample_size) >= 3 && data.sample_size(3) == 3 && ~iscell(data.X);
    if isequal(options.channels, 1) && is_colour && numel(data.sample_size) == 3
        data.sample_size = data.sample_size(1:2);
        data.stored_dim = min(data.stored_dim, 3);
        data.X = reshape(mpstensor.files.to_grey(data.X), [data.sample_size, numel(data.is_test)]);
        mpstensor.files.note('', 'the three channels of each sample were made grey');
    end
    count = numel(options.Size);
    if count == 0 || (iscell(data.X) && strcmp(data.layout.kind, 'volumes'))
        return
    elseif iscell(data.X) || numel(data.sample_size) < count
        error('mpstensor:option', ...
              '''Size'' is for samples of one height and width (and depth), and %s has %s', ...
              data.files{1}, mpstensor.size_text(data.sample_size));
    end
    data.X = mpstensor.resize_image(data.X, options.Size, options.uses_raw_weights);
    mpstensor.files.note('', 'the samples were resized to %s', mpstensor.size_text(options.Size));
    data.sample_size(1:count) = options.Size;
end

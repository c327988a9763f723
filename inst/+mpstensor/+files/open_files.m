function source = open_files(from, options)
    % A tensor_source that reads files: those of a cellstr, a pattern or a folder.
    mpstensor.files.note(); % forgets those of a load that failed
    keeper = mpstensor.files.dicom_child(); % one process for all DICOM files, if there are any
    list = mpstensor.files.source_files(from, options.Labels);
    formats = mpstensor.files.format_of(list.files);
    if any(strcmp({formats.holds}, 'files'))
        error('mpstensor:source', ...
              ['a source is read many times, so %s must be unpacked first; load_tensors ' ...
               'reads it as it is'], list.files{1});
    end
    [list, found] = mpstensor.files.find_samples(list, options, mpstensor.files.wanted(), ...
                                                 @format_or_mat);
    options.BadFiles = 'error';

    % A file's place is that of a sample only where each file is one.
    skipped = found.skipped;
    if ~found.is_one_each || ~isequal(list.files, found.readable)
        skipped.places = zeros(0, 1);
    end
    [labels, groups] = find_labels(list, found, skipped, options);
    if ~isempty(options.Labels)
        [options.Labels, options.LabelVariable, options.GroupVariable] = deal('');
    end

    if found.is_one_each
        source = of_single_samples(list, options);
    else
        source = of_batches(list.files, ~isempty(labels), options);
    end
    source.notes = mpstensor.files.note();
    source.skipped = skipped;
    if ~isfield(source, 'groups') || ~isempty(found.groups)
        source.groups = groups;
    end
    if ~isempty(labels) || found.is_one_each
        source.read_labels = @() labels;
    end
end

% Those of the folders, or of the option 'Labels'.
function [labels, groups] = find_labels(list, found, skipped, options)
    [labels, groups] = deal([]);
    if list.has_classes
        labels = list.labels;
        [~, groups] = mpstensor.files.find_clips(list, false);
    elseif found.is_one_each
        groups = mpstensor.files.groups_of_list(list.files);
    end
    if isempty(options.Labels)
        return
    elseif isempty(found.labels)
        [found.labels, found.groups] = mpstensor.files.read_labels(options, {});
    end

    labels = mpstensor.files.without_skipped(found.labels, skipped);
    if ~isempty(found.groups)
        groups = mpstensor.files.without_skipped(found.groups, skipped);
    end
    if ~found.is_by_name
        mpstensor.files.doubt_order(list.files, labels);
    end
end

function source = of_batches(files, has_labels, options)
    % A .csv file of bare numbers is one that `load` reads.
    names = files;
    is_csv = mpstensor.internal.match_names(mpstensor.internal.as_valid_text(files), '\.csv$');
    if any(is_csv) && ~has_labels && isempty(options.LabelVariable) && ...
       is_bare(files{find(is_csv, 1)}, options)
        names(is_csv) = {'.mat'};
    end

    [formats, which] = format_or_mat(names);
    is_table = any(strcmp({formats.holds}, 'rows'));
    if (is_table || ~isempty([options.Size, options.channels])) && ~isempty(files)
        % These must be understood as they are read, so the batches have their samples last.
        wanted = mpstensor.files.wanted('needs_labels', false, 'is_batch', true);
        first = mpstensor.files.load_any(files(1), options, wanted);
        record = mpstensor.files.record_of(first, options);
        source = of_each_file(@(i) read_whole(record, files(i), options, wanted), files, ...
                              first.sample_size);
        source.record = record;
        return
    end

    read = @(i) read_arrays(formats(which(i)), files{i}, options);
    source = of_each_file(read, files, []);
    source.sample_dim = options.SampleDim;
    if isempty(options.SampleDim)
        [source.sample_dim, source.sample_size] = find_layout(read, files);
    end
end

% A file of an unknown ending is one that `load` reads.
function [formats, which] = format_or_mat(files)
    [~, ~, is_known] = mpstensor.files.format_of(files);
    files(~is_known) = {'.mat'};
    [formats, which] = mpstensor.files.format_of(files);
end

function bare = is_bare(file, options)
    table = mpstensor.files.read_table(file, true);
    bare = table.separator ~= ';' && all(cellfun('isempty', table.names)) && ...
           all(table.kinds(:) >= table.is.whole);
    if bare && isempty(options.SampleDim)
        mpstensor.files.doubt('ambiguousData', ...
                              ['%s has no header, so its columns are taken as the samples; ' ...
                               '''SampleDim'' or ''LabelVariable'' says what is meant'], file);
    end
end

function [X, labels, sample_dim] = read_arrays(format, file, options)
    usual_dim = double(strcmp(format.holds, 'samples first'));
    if nargout < 2
        options.labels = [];
    end
    arrays = format.read(file, options);
    [X, labels, sample_dim] = mpstensor.files.pick_arrays(arrays, file, options, usual_dim);
end

% The labels of the first file that is clear show where the samples lie; NaN says that none is.
% What is wrong with a file is left for the reading of its batch to say.
function [sample_dim, sample_size] = find_layout(read, files)
    sample_dim = [];
    sample_size = [];
    is_lone = false;
    for i = 1:min(numel(files), 10)
        try
            [X, labels, found] = read(i);
        catch
            return
        end
        if size(labels, 1) == 1 && found > ndims(X)
            % One label may be that of a whole batch, unless there are only two modes.
            is_lone = ismatrix(X);
            found = 0;
        end
        if ~isnan(found)
            sample_dim = found(found > 0);
            if is_lone
                sample_size = size(X);
            end
            return
        end
    end

    if ~isempty(files) && ismatrix(X)
        sample_dim = NaN;
    elseif ~isempty(files)
        mpstensor.files.doubt('ambiguousData', ...
                              ['%s holds %s, whose samples are taken to be last; ''SampleDim'' ' ...
                               'says otherwise, or that this is right'], ...
                              files{1}, mpstensor.describe(X));
    end
end

function labels = all_labels(read, count)
    labels = cell(count, 1);
    for i = 1:count
        [~, labels{i}] = read(i);
    end
    labels = cellfun(@mpstensor.files.plain_labels, labels(~cellfun('isempty', labels)), ...
                     'UniformOutput', false);
    labels = mpstensor.data.join(labels, 1);
end

function source = of_each_file(read, files, sample_size)
    source = mpstensor.data.make_source(read, numel(files), sample_size, 0);
    source.files = files;
    source.read_labels = @() all_labels(read, numel(files));
end

function [X, labels] = read_whole(record, file, options, wanted)
    data = mpstensor.files.load_like(record, file, options, wanted);
    X = data.X;
    labels = data.labels;
end

% Some samples settle the size, the channels, the depth and the layout of all.
function source = of_single_samples(list, options)
    options.Verbose = false;
    count = numel(list.files);
    files_of = @(rows) cat(1, list.members{rows});
    wanted = mpstensor.files.wanted('allows_sequences', false, 'one_per_file', true, ...
                                    'finds_groups', false, 'is_batch', true);
    some = unique(round(linspace(1, count, min(count, 24))));
    if numel(some) < count
        mpstensor.files.note('', '%d of the samples settled how all are read', numel(some));
    end
    first = mpstensor.files.load_any(files_of(some), options, wanted);
    record = mpstensor.files.record_of(first, options);

    % So few files do not show the range of the voxels' sizes.
    batch_record = record;
    batch_record.layout.voxels = [];
    blocks = mpstensor.data.blocks(count, prod(first.sample_size));
    read = @(rows) mpstensor.files.load_like(batch_record, files_of(rows), options, wanted);
    source = mpstensor.data.make_source(@(i) getfield(read(blocks{i}), 'X'), numel(blocks), ...
                                        first.sample_size, 0);
    source.sample_files = list.files;
    source.record = record;
    if ~isempty(first.forms)
        source.forms = @(rows) getfield(read(rows), 'forms');
    end

    % Recordings may each name their subject.
    if ~isempty(first.groups)
        groups = cellfun(@(rows) {getfield(read(rows), 'groups')}, blocks);
        if ~any(cellfun('isempty', groups))
            source.groups = cat(1, groups{:});
        end
    end
end

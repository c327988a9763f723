function [data, firsts] = load_samples(list, options, wanted)
    % The files of a catalog that hold one sample or a part of one each, in the form of
    % load_tensors. `firsts` has the number in the catalog of each sample's first file.
    data = mpstensor.files.blank_loaded();
    [data.labels, data.files, data.is_test] = deal(list.labels, list.files, list.is_test);
    first_files = cellfun(@(files) files{1}, list.members, 'UniformOutput', false);
    [formats, which] = mpstensor.files.format_of(first_files);
    is_all = @(family) all(strcmp({formats.family}, family));
    if is_all('pictures')
        [data, firsts] = mpstensor.files.load_pictures(data, list, options, wanted);
        return
    end

    options.is_recording = true;
    options.wanted = wanted;
    read = @(i, file) formats(which(i)).read(file, options);
    data.layout = wanted.layout;
    if all([formats.is_scan])
        [samples, data] = mpstensor.files.read_scans(read, list, data, options);
    elseif is_all('sounds')
        [samples, data] = mpstensor.files.read_sounds(read, data, options);
    elseif is_all('tables')
        [samples, data] = mpstensor.files.read_recordings(read, data);
    elseif any(ismember({formats.family}, {'sounds', 'tables', 'slices'}))
        error('mpstensor:ambiguousData', 'these files are of several kinds: %s', ...
              strjoin(unique({formats.family}), ', '));
    else
        samples = read_arrays(read, formats, list, options);
    end
    [samples, data.layout] = with_one_size(samples, data.layout, options, wanted);
    odd = find(cellfun('isempty', samples), 1);
    if ~isempty(odd)
        refuse_sample(data.files{odd}, samples{odd});
    end

    firsts = (1:numel(samples))';
    if isempty(data.groups)
        list.files = first_files;
        [~, data.groups] = mpstensor.files.find_clips(list, true(size(samples)));
    end
    [data.X, data.sample_size] = mpstensor.files.stack_samples(samples, data.files, ...
                                                               wanted.allows_sequences);
end

function refuse_sample(file, sample)
    error('mpstensor:dataClass', '%s holds %s; a sample must be numbers, as double is', file, ...
          mpstensor.describe(sample));
end

function samples = read_arrays(read, formats, list, options)
    files = list.files;
    samples = cell(size(files));
    options.labels = [];

    % A format may read many small files at once, since calls take longer than the reading.
    if isscalar(formats) && ~isempty(formats.read_alike) && isempty(options.Variable)
        for first = 1:1024:numel(files)
            block = first:min(first + 1023, numel(files));
            samples(block) = formats.read_alike(files(block));
        end
        may_be_labels = mpstensor.internal.match_names(mpstensor.internal.as_valid_text(files), ...
                                                       '(y|labels?|gnd|targets?)\.\w+$');
        samples(may_be_labels) = {[]};
    end

    % The others are read one by one.
    has_labels = false(size(files));
    meter = mpstensor.progress('reading files', numel(files), options.Verbose);
    for i = reshape(find(cellfun('isempty', samples)), 1, [])
        contents = read(i, files{i});
        if isfield(contents, 'is_scan') || ...
           (isscalar(struct2cell(contents)) && isfield(contents, 'X') && isempty(options.Variable))
            x = contents.X;
        else
            x = mpstensor.files.pick_arrays(contents, files{i}, options, 0);
        end
        if ~isnumeric(x) && ~islogical(x)
            refuse_sample(files{i}, x);
        end
        samples{i} = full(x);
        has_labels(i) = list.has_classes && (isvector(x) || numel(struct2cell(contents)) > 1) && ...
                        holds_labels(contents, files{i});
        if mod(i, 16) == 0
            meter = mpstensor.progress(meter, i);
        end
    end
    mpstensor.progress(meter, numel(files));

    if any(has_labels)
        mpstensor.files.doubt('ambiguousData', ...
                              ['each file is taken as one sample, and its folder as its class, ' ...
                               'but some hold labels of their own: %s. To read whole sets, ' ...
                               'give a cellstr of their files'], ...
                              mpstensor.files.some_names(files(has_labels)));
    end
end

% Whether a file, or a variable beside others in it, is called labels and lists several classes.
function holds = holds_labels(contents, file)
    names = fieldnames(contents);
    if isscalar(names)
        [~, names{1}] = fileparts(file);
    end
    lists_classes = @(x) isnumeric(x) && isvector(x) && any(x ~= x(1:min(end, 1))) && ...
                         all(x == round(x));
    is_called_so = ismember(lower(names), {'y', 'label', 'labels', 'gnd', 'target', 'targets'});
    holds = any(is_called_so & cellfun(lists_classes, struct2cell(contents)));
end

% Volumes get the size that was asked for, or that of the training set. If theirs differ, they get a
% common one of about 64 x 64 x 64 at most, unless they can be sequences along one mode.
function [samples, layout] = with_one_size(samples, layout, options, wanted)
    sizes = [cellfun('size', samples, 1), cellfun('size', samples, 2), cellfun('size', samples, 3)];
    varies = any(sizes ~= sizes(1, :), 1);
    are_arrays = isempty(layout.kind) && ...
                 (all(sizes(:, 3) > 1) || (~isempty(options.Size) && all(all(sizes(:, 1:2) > 1))));
    if ~strcmp(layout.kind, 'volumes') && ~(are_arrays && any(varies))
        return
    end

    if isempty(layout.size)
        layout.size = NaN(1, 3);
        layout.size(1:numel(options.Size)) = options.Size;
        is_open = isnan(layout.size);
        if nnz(varies & is_open) > wanted.allows_sequences && ~strcmp(wanted.sizing, 'strict')
            common = median(sizes(:, is_open), 1);
            is_long = common > 4;
            common(is_long) = common(is_long) * min((64^3 / prod(common))^(1 / 3), 1);
            layout.size(is_open) = max(round(common), 1);
        elseif are_arrays && isempty(options.Size)
            layout.size = [];
            return
        else
            layout.size(is_open & ~varies) = sizes(1, is_open & ~varies);
        end
    end

    layout.kind = 'volumes';
    for i = find(any(sizes ~= layout.size & ~isnan(layout.size), 2))'
        own = sizes(i, :);
        own(~isnan(layout.size)) = layout.size(~isnan(layout.size));
        if (own(3) == 1) ~= (sizes(i, 3) == 1)
            continue % a slice is no volume
        end
        samples{i} = mpstensor.resize_image(samples{i}, own, options.uses_raw_weights);
        layout.resized = layout.resized + 1;
    end
    if layout.resized > 0
        mpstensor.files.note('', 'the volumes were read at %s; %d were resized to that', ...
                             mpstensor.size_text(layout.size), layout.resized);
    elseif ~isempty(options.Size)
        mpstensor.files.note('', 'the volumes were read at %s', mpstensor.size_text(layout.size));
    end
end

function [list, found] = find_samples(list, options, wanted, format_of)
    % Which files of a catalog are read, and as which samples. The list loses the files that are
    % damaged or that a table of labels leaves out, and gains `members`, the files of each entry.
    % format_of(files) gives their plug-ins. `found` has
    %   is_one_each      Whether each entry is a sample or a frame, and not a whole set.
    %   is_by_name       Whether the rows of options.Labels name the entries.
    %   labels, groups   If so, a row for each entry. Else those of that file, if `is_one_each`.
    %   skipped          As in load_tensors, and `readable` lists the other files.
    list = some_of(list, ~strcmp(list.files, options.Labels));
    formats = format_of(list.files);
    is_one_each = list.has_classes || any(strcmp({formats.holds}, 'sample')) || wanted.one_per_file;
    may_name_files = ~isempty(options.Labels) && (is_one_each || numel(list.files) > 1);

    % The damaged files.
    skipped = mpstensor.files.find_bad(list.files, options, is_one_each || may_name_files, ...
                                       format_of);
    if ~isempty(skipped.files)
        list = some_of(list, ~ismember(list.files, skipped.files));
        formats = format_of(list.files);
    end
    found = struct('is_one_each', is_one_each, 'is_by_name', false, 'labels', [], 'groups', [], ...
                   'skipped', skipped, 'readable', {list.files});

    % The slices of a volume are one entry, called by their folder.
    list.members = num2cell(list.files);
    if ~isempty(formats) && all(strcmp({formats.family}, 'slices'))
        joins_slices = [wanted.joins_slices, options.Clips];
        [series, spacings, names] = mpstensor.files.find_series(list.files, joins_slices(1));
        members = cellfun(@(numbers) list.files(numbers), series, 'UniformOutput', false);
        list = some_of(list, cellfun(@min, series));
        [list.files, list.members, list.spacings] = deal(names, members, spacings);
    end

    % A table that names the files shows that each is a sample.
    is_labelled = [];
    if may_name_files
        [found.labels, found.groups, is_labelled] = ...
            mpstensor.files.read_labels(options, list.files, skipped.files, ~is_one_each);
    end
    if ~isempty(is_labelled)
        list = some_of(list, is_labelled);
        [found.is_one_each, found.is_by_name] = deal(true);
    end
end

function list = some_of(list, which)
    for name = setdiff(fieldnames(list)', {'has_classes'})
        list.(name{1}) = list.(name{1})(which);
    end
    if isempty(list.files) && ~isempty(which)
        error('mpstensor:noData', 'no sample is left beside the file of ''Labels''');
    end
end

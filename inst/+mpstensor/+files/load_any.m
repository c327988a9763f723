function data = load_any(path, options, wanted)
    % What load_tensors gives for a file, a folder or a cellstr of files, and how it was read.
    % See mpstensor.files.loading_options and mpstensor.files.wanted.
    if nargin < 3
        wanted = mpstensor.files.wanted();
    end
    mpstensor.files.note(); % forgets those of a load that failed
    if iscellstr(path) && ~isempty(path)
        data = load_files(cellfun(@mpstensor.full_path, path(:), 'UniformOutput', false), ...
                          options, wanted);
    elseif isfolder(mpstensor.full_path(path))
        data = load_folder(mpstensor.full_path(path), options, wanted);
    else
        data = load_files({mpstensor.full_path(path)}, options, wanted);
    end
    data.notes = mpstensor.files.note();
end

function data = load_files(files, options, wanted)
    missing = find(~cellfun(@isfile, files), 1);
    if ~isempty(missing)
        error('mpstensor:missingFile', 'there is no file or folder %s', files{missing});
    end
    files = mpstensor.files.headers_of(files);
    formats = mpstensor.files.format_of(files);
    if any(strcmp({formats.holds}, 'files'))
        data = load_archive(files, formats, options, wanted);
        return
    end

    count = numel(files);
    no_names = repmat({''}, count, 1);
    list = struct('files', {files}, 'labels', {no_names}, 'is_test', false(count, 1), ...
                  'below', {no_names}, 'has_classes', false);
    data = mpstensor.files.load_list(list, options, wanted);
    if isempty(data.groups) && isequal(data.files, files) && wanted.finds_groups
        data.groups = mpstensor.files.groups_of_list(files);
    end
end

function data = load_archive(files, format, options, wanted)
    if ~isscalar(files)
        error('mpstensor:option', 'an archive must be given alone, not among %d files', ...
              numel(files));
    end
    folder = format.read(files{1}, options);
    remove = onCleanup(@() mpstensor.files.remove_folder(folder));
    data = mpstensor.files.as_inside(@() load_folder(folder, options, wanted), folder, files{1});
    data.files = strrep(data.files, folder, files{1});
end

function data = load_folder(folder, options, wanted)
    list = mpstensor.files.catalog(folder, ...
                                   @(files) mpstensor.files.choose_files(files, options.Labels));
    if isempty(list.files)
        error('mpstensor:noData', '%s holds no images, and no arrays, scans, sounds or tables', ...
              folder);
    end
    if wanted.finds_label_table && isempty(options.Labels) && ~list.has_classes
        tables = setdiff(mpstensor.list_files(folder, '^(\w*labels?|participants)\.[ct]sv$', 1), ...
                         list.files);
        if isscalar(tables)
            options.Labels = tables{1};
        end
    end

    [data, goes_by_order] = mpstensor.files.load_list(list, options, wanted);
    if goes_by_order
        mpstensor.files.doubt_order(data.files, data.labels);
    end
end

function data = load_any(path, options, wanted)
    % The one way in for a file, a folder or a cellstr of files: it gives what load_tensors does.
    % See mpstensor.files.loading_options and mpstensor.files.wanted.
    if ~wanted.is_batch
        mpstensor.files.note(); % forgets those of a load that failed
    end
    if iscellstr(path) && ~isempty(path)
        data = load_files(cellfun(@mpstensor.full_path, path(:), 'UniformOutput', false), ...
                          options, wanted);
    elseif isfolder(mpstensor.full_path(path))
        data = load_folder(mpstensor.full_path(path), options, wanted);
    else
        data = load_files({mpstensor.full_path(path)}, options, wanted);
    end
end

function data = load_files(files, options, wanted)
    missing = find(~cellfun(@isfile, files), 1);
    if ~isempty(missing) && (isscalar(files) || ~strcmp(options.BadFiles, 'skip'))
        error('mpstensor:missingFile', 'there is no file or folder %s', files{missing});
    end
    files = mpstensor.files.headers_of(files);
    formats = mpstensor.files.format_of(files);
    if any(strcmp({formats.holds}, 'files'))
        data = load_archive(files, formats, options, wanted);
        return
    end

    data = mpstensor.files.load_list(mpstensor.files.flat_catalog(files), options, wanted);
    is_one_each = isequal(data.files, files(~ismember(files, data.skipped.files)));
    if isempty(data.groups) && is_one_each && wanted.finds_groups
        data.groups = mpstensor.files.groups_of_list(data.files);
    end
    if ~wanted.is_batch
        data.notes = mpstensor.files.note();
    end
    if isscalar(files)
        data.notes = strrep(data.notes, files{1}, mpstensor.files.last_name(files{1}));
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
    data.notes = strrep(data.notes, folder, files{1});
    data.skipped.files = strrep(data.skipped.files, folder, files{1});
end

function data = load_folder(folder, options, wanted)
    list = mpstensor.files.catalog(folder, options.Labels, wanted.images_only);
    if isempty(list.files) && wanted.images_only
        error('mpstensor:noData', '%s holds no images (PNG, JPEG, TIFF and the like)', folder);
    elseif isempty(list.files)
        error('mpstensor:noData', '%s holds no images, and no arrays, scans, sounds or tables', ...
              folder);
    end

    % Where the labels come from. A flat folder of images alone is one class.
    list.has_classes = list.has_classes || wanted.images_only;
    if isempty(options.Labels) && list.has_classes
        mpstensor.files.note('', 'the labels are the names of the folders');
    elseif isempty(options.Labels) && wanted.finds_label_table
        tables = setdiff(mpstensor.list_files(folder, '^(\w*labels?|participants)\.[ct]sv$', 1), ...
                         list.files);
        if isscalar(tables)
            options.Labels = tables{1};
            mpstensor.files.note(tables, 'taken as the table of labels, for its name');
        end
    end

    [data, goes_by_order] = mpstensor.files.load_list(list, options, wanted);
    if goes_by_order
        mpstensor.files.doubt_order(data.files, data.labels);
    end
    data.notes = strrep(mpstensor.files.note(), [folder filesep()], '');
end

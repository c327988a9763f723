function folder = set_folder(root, name)
    % The folder of one data set under a root that holds several.
    set = data_set(name);
    if isempty(root)
        error('mpstensor:noData', ...
              'no path to the %s data was given, and MPSTENSOR_DATA is not set. %s', ...
              set.title, set.advice);
    end
    folders = {};
    if isfolder(mpstensor.full_path(root))
        [~, folders] = mpstensor.list_files(mpstensor.full_path(root), '^$', 0);
    end
    folders = folders(mpstensor.internal.match_names(folders, ['(' set.folder ')[^\\/]*$']));
    if isempty(folders)
        error('mpstensor:noData', '%s has no folder named like ''%s'' for the %s data. %s', ...
              root, name, set.title, set.advice);
    end
    folder = folders{1};
end

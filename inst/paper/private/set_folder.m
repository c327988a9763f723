function folder = set_folder(root, name)
    % The folder of one data set under a root that holds several.
    set = data_set(name);
    folders = {};
    if isempty(root)
        problem = sprintf('no path to the %s data was given, and MPSTENSOR_DATA is not set', ...
                          set.title);
    else
        problem = sprintf('%s has no folder named like ''%s'' for the %s data', root, name, ...
                          set.title);
        root = mpstensor.full_path(root);
        if isfolder(root)
            [~, folders] = mpstensor.list_files(root, '^$', 0);
        end
    end
    folders = folders(mpstensor.internal.match_names(folders, ['(' set.folder ')[^\\/]*$']));
    if isempty(folders)
        error('mpstensor:noData', '%s. %s', problem, set.advice);
    end
    folder = folders{1};
end

function [files, is_mat] = find_data(path, name)
    % The files of a data set: `path` itself, or the shallowest that fit at or below it. With no
    % path, looks under MPSTENSOR_DATA.
    set = data_set(name);
    if isempty(path)
        path = set_folder(getenv('MPSTENSOR_DATA'), name);
    end
    path = mpstensor.full_path(path);
    files = {};
    if isfile(path)
        files = {path};
    elseif isfolder(path)
        files = search(path, [set.raw '|' set.prepared]);
        if isempty(files)
            files = search(path, set.stand_in);
        end
    end
    if isempty(files)
        error('mpstensor:noData', 'there are no %s data at %s. %s', set.title, path, set.advice);
    end
    is_mat = isfile(path) || ~isempty(regexpi(files{1}, '\.mat$', 'once'));
end

function files = search(folder, pattern)
    for depth = 0:3
        files = mpstensor.list_files(folder, pattern, depth);
        is_mat = mpstensor.internal.match_names(files, '\.mat$');
        if ~all(is_mat)
            files = files(~is_mat);
        end
        if ~isempty(files)
            return
        end
    end
end

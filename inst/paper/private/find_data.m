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
        files = search(path, {[set.raw '|' set.prepared], set.stand_in});
    end
    if isempty(files)
        error('mpstensor:noData', 'there are no %s data at %s. %s', set.title, path, set.advice);
    end

    % Raw files come before prepared ones, of which only EEG has several.
    is_mat = isfile(path) || all(mpstensor.internal.match_names(files, '\.mat$'));
    if ~is_mat
        files = files(~mpstensor.internal.match_names(files, '\.mat$'));
    elseif numel(files) > 1 && ~strcmp(name, 'bci')
        error('mpstensor:ambiguousData', 'several files fit; give the path of one: %s', ...
              strjoin(files', ', '));
    end
end

function files = search(folder, patterns)
    for pattern = patterns
        for depth = 0:3
            files = mpstensor.list_files(folder, pattern{1}, depth);
            if ~isempty(files)
                return
            end
        end
    end
end

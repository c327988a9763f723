function [files, labels, groups] = source_files(from, labels_file)
    % The files of a tensor_source, from a cellstr, a pattern or a folder, and the labels and groups
    % that their folders give them, or [].
    labels = [];
    groups = [];
    if iscellstr(from)
        files = cellfun(@mpstensor.full_path, from(:), 'UniformOutput', false);
        return
    elseif ~ischar(from) || ~isrow(from)
        error('mpstensor:source', ...
              'a source is made from a pattern, a cellstr or a function, not %s', ...
              mpstensor.describe(from));
    end

    path = mpstensor.full_path(from);
    if isfolder(path)
        [files, labels, groups] = files_of_folder(path, labels_file);
        if isempty(labels)
            doubt_parts(files, path);
        end
    else
        files = match(path, 'files');
    end
    if isempty(files)
        error('mpstensor:missingFile', 'no file matches %s', path);
    end
end

% A folder's own .mat files are its batches, whatever else it holds.
function [files, labels, groups] = files_of_folder(folder, labels_file)
    labels = [];
    groups = [];
    files = mpstensor.list_files(folder, '\.mat$', 0);
    if ~isempty(files)
        return
    end

    choose = @(files) mpstensor.files.choose_files(files, labels_file, false);
    list = mpstensor.files.catalog(folder, choose);
    if any(list.is_test)
        error('mpstensor:ambiguousData', ...
              ['%s is split into parts; make a source of one of them, ' ...
               'such as its folder train'], folder);
    end
    files = list.files;
    if list.has_classes
        labels = list.labels;
        mpstensor.files.note({}, 'the labels are the names of the folders');
        [~, groups] = mpstensor.files.find_clips(list, false);
    end
end

function doubt_parts(files, folder)
    parts = cellfun(@(file) mpstensor.files.part_of(mpstensor.files.last_name(file)), files);
    if any(parts > 1) && ~all(parts > 1)
        mpstensor.files.doubt('ambiguousData', ...
                              ['the source of %s includes %s. To leave that part out, give a ' ...
                               'pattern or a cellstr of the other files'], ...
                              folder, mpstensor.files.some_names(files(parts > 1)));
    end
end

% The 'files' or the 'folders' that a pattern stands for. Only * and ? are special.
function paths = match(pattern, kind)
    paths = cell(0, 1);
    wants_files = strcmp(kind, 'files');
    if ~any(pattern == '*' | pattern == '?')
        if (wants_files && isfile(pattern)) || (~wants_files && isfolder(pattern))
            paths = {pattern};
        end
        return
    end

    [parent, name, extension] = fileparts(pattern);
    escaped = regexprep([name extension], '([\\^$.+()\[\]{}|])', '\\$1');
    expression = ['^' strrep(strrep(escaped, '?', '.'), '*', '.*') '$'];
    for folder = match(parent, 'folders')'
        [found, folders] = mpstensor.list_files(folder{1}, expression, 0);
        if ~wants_files
            names = cellfun(@mpstensor.files.last_name, folders, 'UniformOutput', false);
            found = folders(mpstensor.internal.match_names(names, expression));
        end
        paths = [paths; found];
    end
end

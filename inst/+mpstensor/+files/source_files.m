function list = source_files(from, labels_file)
    % The catalog of a tensor_source's files, from a cellstr, a pattern or a folder.
    if iscellstr(from)
        files = cellfun(@mpstensor.full_path, from(:), 'UniformOutput', false);
        list = mpstensor.files.flat_catalog(mpstensor.files.headers_of(files));
        return
    elseif ~ischar(from) || ~isrow(from)
        error('mpstensor:source', ...
              'a source is made from a pattern, a cellstr or a function, not %s', ...
              mpstensor.describe(from));
    end

    path = mpstensor.full_path(from);
    if isfolder(path)
        list = catalog_of(path, labels_file);
    else
        list = mpstensor.files.flat_catalog(mpstensor.files.headers_of(match(path, 'files')));
    end
    if isempty(list.files)
        error('mpstensor:missingFile', 'no file matches %s', path);
    end
end

% A folder's own .mat files are its batches, whatever else it holds.
function list = catalog_of(folder, labels_file)
    list = mpstensor.files.flat_catalog(mpstensor.list_files(folder, '\.mat$', 0));
    if isempty(list.files)
        list = mpstensor.files.catalog(folder, labels_file, false);
    end

    if any(list.is_test)
        error('mpstensor:ambiguousData', ...
              ['%s is split into parts; make a source of one of them, ' ...
               'such as its folder train'], folder);
    elseif list.has_classes && isempty(labels_file)
        mpstensor.files.note('', 'the labels are the names of the folders');
    elseif ~list.has_classes
        is_test = cellfun(@mpstensor.files.part_of, list.files) > 1;
        if any(is_test) && ~all(is_test)
            mpstensor.files.doubt('ambiguousData', ...
                                  ['the source of %s includes %s. To leave that part out, give ' ...
                                   'a pattern or a cellstr of the other files'], ...
                                  folder, mpstensor.files.some_names(list.files(is_test)));
        end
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

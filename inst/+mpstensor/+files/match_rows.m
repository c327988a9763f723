function [key_column, rows, is_by_subject] = match_rows(table, files)
    % The column of a table that names most files, or [], and each file's row, or 0. A row names a
    % file with or without its folders and its ending. Or it names a subject: a folder that the file
    % lies in, or the start of a name such as sub-01_T1w.nii.
    [key_column, rows, is_by_subject] = deal([], [], false);
    if isempty(files) || isscalar(table.names)
        return
    end
    paths = plain_names(files);
    roles = mpstensor.files.column_roles(table.names)';
    best = 0;

    % A label may be the name of a folder too, so those of the labels do not count. Nor do
    % measurements. A column that only counts the rows must do better than the others.
    may_name = roles == 'n' | (roles ~= 'l' & ~any(mod(table.values, 1) > 0, 2)');
    is_counter = all(diff(table.values, 1, 2) == 1, 2)';
    for column = [find(may_name & ~is_counter), find(may_name & is_counter)]
        keys = keys_in(table, column);
        if numel(unique(keys)) > numel(keys) / 2
            [found, by_subject] = find_rows(keys, paths);
            if numel(unique(found(found > 0))) > best
                best = numel(unique(found(found > 0)));
                [key_column, rows, is_by_subject] = deal(column, found, by_subject);
            end
        end
    end

    % A few numbers may match by chance.
    if best > 0 && best < numel(table.lines) / 2 && ...
       all(table.kinds(key_column, :) >= table.is.whole) && best < numel(files) / 2
        [key_column, rows, is_by_subject] = deal([], [], false);
    elseif best > 0
        check_one_each(table, key_column, rows, files, is_by_subject);
    end
end

% pandas writes 7 as 7.0 in a column that has a gap, and a spreadsheet may write 1.2E+02.
function keys = keys_in(table, column)
    keys = plain_names(table.texts(column));
    values = table.values(column, :);
    if ~any(mod(values, 1) > 0) && ~any(table.kinds(column, :) == table.is.text)
        is_odd = table.kinds(column, :) > table.is.whole;
        keys(is_odd) = arrayfun(@(x) {sprintf('%d', x)}, values(is_odd));
    end
end

function names = plain_names(names)
    names = mpstensor.data.name_keys(mpstensor.internal.as_valid_text(strtrim(names(:))));
    names = regexprep(strrep(names, '\', '/'), '^(\./)+|/$', '');
end

% The ways to name a file are tried in turn, from the fullest to the loosest.
function [rows, is_by_subject] = find_rows(keys, paths)
    last = @(names, count) regexprep(names, sprintf('^.*?(([^/]*/){0,%d}[^/]*)$', count - 1), '$1');
    stems = @(names) regexprep(names, '\.[a-zA-Z]\w{0,4}(\.gz)?$', '');
    loose = @(names) regexprep(lower(stems(names)), {'(^|/)0+(?=\d)', '(^\d+)\.0$'}, '$1');
    depth = max(cellfun(@(key) nnz(key == '/'), keys)) + 1;

    rows = zeros(size(paths));
    for count = min(depth, 8):-1:1
        key_ends = last(keys, count);
        path_ends = last(paths, count);
        rows = add_matches(rows, keys, key_ends, path_ends);
        rows = add_matches(rows, keys, key_ends, stems(path_ends));
        rows = add_matches(rows, keys, loose(key_ends), loose(path_ends));
    end

    is_by_subject = ~any(rows);
    if is_by_subject
        subject = @(names) regexprep(lower(names), '^(sub-)?0*(?=.)', '');
        rows = add_matches(rows, keys, subject(keys), ...
                           subject(regexprep(last(paths, 1), '[_.].*', '')));
        for up = 1:3
            paths = regexprep(paths, '/[^/]*$', '');
            rows = add_matches(rows, keys, subject(keys), subject(last(paths, 1)));
        end
    end
end

% A row that already has its file is not offered again, nor is a form that two names share.
function rows = add_matches(rows, keys, key_forms, path_forms)
    open = find(rows == 0);
    free = find(~ismember(keys, keys(rows(rows > 0))));
    if isempty(open) || isempty(free)
        return
    end
    [~, ~, key_number] = unique(keys(free));
    [forms, first, form] = unique(key_forms(free), 'first');
    is_clear = accumarray(form(:), key_number(:), [], @max) == accumarray(form(:), ...
                                                                          key_number(:), [], @min);

    [is_found, places] = ismember(path_forms(open), forms(is_clear));
    first = first(is_clear);
    rows(open(is_found)) = free(first(places(is_found)));
end

function check_one_each(table, key_column, rows, files, is_by_subject)
    keys = keys_in(table, key_column);
    [~, first, same] = unique(keys, 'first');
    again = find(first(same) ~= (1:numel(keys))' & ismember(first(same), rows));
    for column = 1:numel(table.names) * ~isempty(again)
        texts = table.texts(column);
        odd = again(find(~strcmp(texts(again), texts(first(same(again)))), 1));
        if ~isempty(odd) && column ~= key_column
            mpstensor.files.refuse(table.file, 'lines %d and %d both name ''%s'', and differ', ...
                                   table.lines([first(same(odd)), odd]), keys{odd});
        end
    end

    shared = find(accumarray(rows(rows > 0), 1) > 1, 1);
    if ~isempty(shared) && ~is_by_subject
        error('mpstensor:ambiguousData', ...
              ['line %d of %s, ''%s'', could mean any of %s. Give one folder alone, or the ' ...
               'files'' folders and endings in the table'], table.lines(shared), table.file, ...
              keys{shared}, mpstensor.files.some_names(files(rows == shared)));
    end
end

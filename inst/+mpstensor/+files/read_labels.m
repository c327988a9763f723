function [labels, groups, is_labelled] = read_labels(options, files, skipped, needs_names)
    % The labels in the file options.Labels, a row each: an array, a list or a table.
    %
    % If a column of the table names some of `files`, there is a row for each file that it names,
    % and `is_labelled` marks those. Else that is [], and the rows stand in their own order. Files
    % that were `skipped` may have rows, which are passed over. If the caller `needs_names`, a
    % table that names no file gives no labels.
    if nargin < 3
        [skipped, needs_names] = deal({}, false);
    end
    [labels, groups, is_labelled] = deal([]);
    format = mpstensor.files.format_of({options.Labels});
    if strcmp(format.family, 'arrays')
        is_list = @(x) ismatrix(x) && (isnumeric(x) || islogical(x) || iscellstr(x) || ischar(x));
        labels = mpstensor.pick_variable(format.read(options.Labels, options), options.Labels, ...
                                         'LabelVariable', options.LabelVariable, ...
                                         {'labels', 'y', 'gnd'}, is_list);
        if isrow(labels)
            labels = labels(:);
        end
        return
    end

    table = read_list(options.Labels);
    [key_column, rows, is_by_subject] = mpstensor.files.match_rows(table, [files; skipped]);
    if ~isempty(key_column)
        [table, rows] = with_late_header(table, key_column, rows);
    elseif needs_names
        return
    end
    [label_columns, group_column] = find_columns(table, key_column, options);
    form = '';
    if options.wants_targets
        form = 'numbers';
    end
    [labels, is_blank] = mpstensor.files.table_labels(table, label_columns, form);

    if is_by_subject && isempty(group_column)
        group_column = key_column;
    end
    if ~isempty(group_column)
        groups = strtrim(table.texts(group_column));
    end
    roles = repmat('-', size(table.names)); % of no use here
    roles(group_column) = 'G';
    roles(label_columns) = 'L';
    mpstensor.files.note_columns(table, roles);
    if isempty(key_column)
        check_order(table, is_blank, label_columns, files);
        return
    end
    ways = {'names', 'subjects'};
    mpstensor.files.note(table.file, 'the rows found their samples by the %s in %s', ...
                         ways{1 + is_by_subject}, mpstensor.files.column_names(table, key_column));

    is_labelled = rows(1:numel(files)) > 0;
    is_labelled(is_labelled) = ~is_blank(rows(is_labelled));
    if ~any(is_labelled)
        mpstensor.files.refuse(table.file, 'its %s is empty', ...
                               mpstensor.files.column_names(table, label_columns));
    end
    tell_unmatched(table, key_column, rows, files(~is_labelled));
    labels = labels(rows(is_labelled), :);
    if ~isempty(groups)
        groups = groups(rows(is_labelled));
    end
end

% Blanks part a file's name from its label, but may also stand within a label.
function table = read_list(file)
    [advice, is_known] = mpstensor.files.advice_on(file);
    if is_known
        mpstensor.files.refuse(file, '%s', advice);
    end
    table = mpstensor.files.read_table(file, false);
    if isscalar(table.names) && ...
       all(mpstensor.internal.match_names(table.texts(1), '^\S+\.[a-z]\w{1,4} +\S'))
        table = mpstensor.files.read_table(file, true);
    end

    % A lone 'name' or 'subject' may be a label, where 'label' is a header.
    if isscalar(table.names) && mpstensor.files.column_roles(table.names) ~= 'l' && ...
       ~isempty(table.names{1}) && any(table.kinds == table.is.text)
        texts = table.texts;
        name = table.names;
        table.texts = @(column) [name; texts(column)];
        table.names = {''};
        table.values = [NaN, table.values];
        table.lengths = [0, table.lengths];
        table.kinds = [table.is.text, table.kinds];
        table.lines = [table.lines(1) - 1; table.lines];
    end

    odd = find(table.field_counts ~= mode(table.field_counts) & ...
               max(table.field_counts, mode(table.field_counts)) <= table.last_column, 1);
    if ~isempty(odd) && table.field_counts(odd) > mode(table.field_counts)
        mpstensor.files.refuse(file, ...
                               ['line %d has more fields than the others; put quotes round a ' ...
                                'label with a ''%s'' in it'], table.lines(odd), table.separator);
    end
end

% Among words alone, a header shows by naming no file, and no label that another row has.
function [table, rows] = with_late_header(table, key_column, rows)
    columns = 1:numel(table.names);
    if any(rows == 1) || ~all(cellfun('isempty', table.names))
        return
    end
    texts = arrayfun(@(column) {table.texts(column)}, columns);
    is_unique = cellfun(@(own) nnz(strcmp(own, own{1})) == 1, texts);
    if all(is_unique) && all(table.kinds(:, 1) == table.is.text) && ...
       ~any(texts{key_column}{1} == '.')
        table.names = cellfun(@(own) own(1), texts);
        table.texts = @(column) texts{column}(2:end);
        table.values(:, 1) = [];
        table.kinds(:, 1) = [];
        table.lengths(:, 1) = [];
        table.lines(1) = [];
        rows = max(rows - 1, 0);
    end
end

% The labels are in the column that is called so, or else in the only one that fits.
function [labels, group] = find_columns(table, key_column, options)
    roles = mpstensor.files.column_roles(table.names)';
    fitting = mpstensor.files.table_roles(table, false);
    roles(roles == 'g' & fitting ~= 'g') = ' ';
    if any(strcmpi(table.names, 'x')) || nnz(roles == 'l') > 1
        roles(strcmpi(table.names, 'y')) = ' ';
    end
    roles(key_column) = 'k';
    if isempty(key_column) && numel(roles) == 2 && has_file_names(table, 1)
        roles(1) = 'k';
    end
    group = [];
    if ~isempty(options.GroupVariable)
        group = mpstensor.files.chosen_columns(table, options.GroupVariable, 'GroupVariable');
        roles(group) = 'k';
    end

    if ~isempty(options.LabelVariable)
        labels = mpstensor.files.chosen_columns(table, options.LabelVariable, 'LabelVariable');
    elseif any(roles == 'l')
        labels = find(roles == 'l');
    elseif nnz(roles ~= 'k') == 1
        labels = find(roles ~= 'k');
    else
        labels = find(roles == ' ' | (roles == 'g' & strncmpi(table.names, 'group', 5)));
        repeats = arrayfun(@(column) numel(unique(table.texts(column))) < numel(table.lines), ...
                           labels);
        if nnz(repeats) == 1 && isempty(key_column)
            labels = labels(repeats);
        end
        if isscalar(labels) && (numel(repeats) > 1 || roles(labels) == 'g')
            mpstensor.files.doubt_guess(table, labels);
        end
    end
    if ~isscalar(labels) && isempty(options.LabelVariable)
        error('mpstensor:variable', ...
              ['cannot tell which column of %s has the labels, of %s; name one with ' ...
               '''LabelVariable'''], table.file, ...
              mpstensor.files.column_names(table, 1:numel(roles)));
    end

    roles(labels) = 'k';
    group = [group, find(roles == 'g')];
    group = group(1:min(1, end));
end

function yes = has_file_names(table, column)
    yes = all(mpstensor.internal.match_names(table.texts(column), '\.[a-z]\w{1,4}$'));
end

% Rows that name no file go by their order, which an empty row or label would shift.
function check_order(table, is_blank, label_columns, files)
    if any(is_blank)
        mpstensor.files.refuse(table.file, 'line %d has no label', table.lines(find(is_blank, 1)));
    end
    mpstensor.files.note(table.file, 'the rows name no sample, and go to the samples in order');
    if isempty(files)
        return
    end

    % Ids that match no file are of other files, unless they only count the rows.
    roles = mpstensor.files.table_roles(table, false);
    for column = setdiff(1:numel(roles), label_columns)
        texts = table.texts(column);
        values = table.values(column, :);
        is_counter = any(values(1) == [0, 1]) && all(diff(values) == 1);
        is_name = roles(column) == 'n' || has_file_names(table, column);
        could_name = numel(unique(texts)) == numel(texts) && ~any(mod(values, 1) > 0) && ...
                     (column == 1 || roles(column) == 'g');
        text = sprintf(['the rows of %s do not name the files: %s has ''%s'', and they are ' ...
                        'called as %s is'], table.file, ...
                       mpstensor.files.column_names(table, column), texts{1}, files{1});
        if is_name && ~is_counter
            error('mpstensor:labels', '%s. To go by the rows'' order, remove that column', text);
        elseif is_name || could_name
            mpstensor.files.doubt('labelOrder', '%s. So the labels go to the files in order', text);
        end
    end
end

function tell_unmatched(table, key_column, rows, unlabelled)
    if ~isempty(unlabelled)
        mpstensor.files.doubt('unmatchedLabels', ...
                              '%d files have no label in %s, and are left out: %s', ...
                              numel(unlabelled), table.file, ...
                              mpstensor.files.some_names(unlabelled));
    end
    keys = table.texts(key_column);
    unused = find(~ismember(keys, keys(rows(rows > 0))));
    if ~isempty(unused)
        names = arrayfun(@(row) {sprintf('''%s'' (line %d)', keys{row}, table.lines(row))}, ...
                         unused(1:min(6, end)));
        mpstensor.files.doubt('unmatchedLabels', '%d rows of %s name no file: %s', ...
                              numel(unused), table.file, mpstensor.files.some_names(names));
    end
end

function format = tabular()
    % Tables: a row a sample, as spreadsheets and the UCR archive have them, or a file a recording.
    % The UEA archive's .ts files are tables too, with a colon between channels.
    format.pattern = '\.(csv|tsv|ts)$';
    format.holds = 'rows';
    format.family = 'tables';
    format.read = @read;
end

% Beside X, it gives the `columns` that became each sample's entries or channels, if they have
% names.
function contents = read(file, options)
    name = mpstensor.internal.as_valid_text({file});
    if mpstensor.internal.match_names(name, '\.ts$')
        contents = mpstensor.files.read_ts(file);
        return
    end
    table = mpstensor.files.read_table(file, true);
    is_archive = mpstensor.internal.match_names(name, '_(train|test)\.(tsv|txt)$') && ...
                 all(cellfun('isempty', table.names)) && ~options.is_recording;
    if ~is_archive
        check_rows(table);
    end

    if options.is_recording
        contents = as_recording(table);
    else
        contents = as_samples(table, options, is_archive);
    end
end

function check_rows(table)
    usual = min(mode(table.field_counts), table.last_column);
    is_long = table.kinds(end, :)' ~= table.is.blank & table.last_column > usual & ...
              isempty(table.names{end});
    odd = find(table.field_counts < usual | is_long, 1);
    if isempty(odd) && usual < table.last_column
        odd = find(table.field_counts < table.last_column, 1);
    end
    if ~isempty(odd)
        mpstensor.files.refuse(table.file, ...
                               ['line %d has %d fields, where the header or the other lines ' ...
                                'have another number'], table.lines(odd), table.field_counts(odd));
    end

    % The last row of a sheet may sum up the others.
    for column = find(table.kinds(:, end)' == table.is.text, 1)
        texts = table.texts(column);
        if ~isempty(regexpi(texts{end}, '^(grand )?(totals?|sum|mean|average):?$', 'once')) && ...
           ~any(strcmp(texts(1:end - 1), texts{end}))
            mpstensor.files.refuse(table.file, 'line %d, ''%s'', is no sample; remove it', ...
                                   table.lines(end), texts{end});
        end
    end
end

% Words, more than numbers.
function is_words = word_columns(table)
    is_words = (sum(table.kinds == table.is.text, 2) > sum(table.kinds >= table.is.whole, 2))';
end

% pandas and R number the rows in a first column with no name.
function roles = roles_of(table)
    roles = mpstensor.files.column_roles(table.names)';
    if isempty(table.names{1}) && ~all(cellfun('isempty', table.names))
        roles(1) = 'n';
    end
end

%% A file a recording

% Rows are moments and columns are channels. y is then a channel, beside x and z.
function contents = as_recording(table)
    roles = roles_of(table);
    roles(strcmpi(table.names, 'y')) = ' ';
    channels = find(roles == ' ' & ~word_columns(table));
    if isempty(channels)
        mpstensor.files.refuse(table.file, 'none of its columns is a channel of numbers: %s', ...
                               mpstensor.files.column_names(table, 1:numel(roles)));
    end
    contents = struct('X', mpstensor.files.table_numbers(table, channels), 'columns', ...
                      {table.names(channels)});
    if isscalar(table.lines)
        contents = struct('X', contents.X', 'columns', {{''}});
    end
end

%% A row a sample

function contents = as_samples(table, options, is_archive)
    roles = roles_of(table);
    is_words = word_columns(table);
    roles(roles == 't') = ' ';
    if ~isempty(options.GroupVariable) && isempty(options.Labels)
        roles(roles == 'g') = 'n';
        roles(mpstensor.files.chosen_columns(table, options.GroupVariable, 'GroupVariable')) = 'G';
    end

    label_columns = find_labels(table, roles, is_words, options, is_archive);
    roles(roles == 'l' & strcmpi(table.names, 'y')) = ' ';
    roles(label_columns) = 'l';
    features = find_features(table, roles, is_words, options.columns);
    contents = struct('X', mpstensor.files.table_numbers(table, features), 'columns', ...
                      {table.names(features)}, 'labels', [], 'groups', [], 'names', []);
    if is_archive
        contents.X = mpstensor.files.without_padding(num2cell(contents.X', 2));
    end

    if ~isempty(label_columns)
        contents.labels = whole_labels(table, label_columns, options.needs_labels);
    elseif options.needs_labels
        refuse_choice(table, 1:numel(roles));
    end
    group_column = [find(roles == 'G'), find(roles == 'g')];
    if ~isempty(group_column)
        contents.groups = whole_labels(table, group_column(1), true);
    end
    name_column = [find(roles == 'n'), find(roles == ' ' & is_words)];
    if ~isempty(name_column)
        contents.names = table.texts(name_column(1));
    end
end

% New samples for a fit may have an empty column where their labels will go.
function labels = whole_labels(table, columns, is_needed)
    [labels, is_blank] = mpstensor.files.table_labels(table, columns);
    if any(is_blank) && is_needed
        mpstensor.files.refuse(table.file, 'line %d has nothing in %s', ...
                               table.lines(find(is_blank, 1)), ...
                               mpstensor.files.column_names(table, columns));
    elseif all(is_blank)
        labels = [];
    end
end

% The column that is called so; or else the only one with words that repeat, with a word for its
% name among wavelengths, or with a few whole numbers among fractions.
function columns = find_labels(table, roles, is_words, options, is_archive)
    is_free = roles == ' ' & ...
              ~ismember(table.names, options.columns(~cellfun('isempty', options.columns)));
    is_new_only = ~isempty(options.columns) && ...
                  nnz(roles == ' ' & ~is_words) == numel(options.columns) && ...
                  ~any(is_words & is_free);
    if isequal(options.LabelVariable, 'none')
        columns = [];
        return
    elseif ~isempty(options.LabelVariable) && isempty(options.Labels)
        columns = mpstensor.files.chosen_columns(table, options.LabelVariable, 'LabelVariable');
        return
    elseif is_archive
        columns = 1;
        return
    end

    columns = find(roles == 'l' & ~ismember(table.names, options.columns));
    if numel(columns) > 1
        columns(strcmpi(table.names(columns), 'y')) = [];
    elseif isempty(columns) && ~is_new_only && isempty(options.Labels)
        columns = fitting_columns(table, roles, is_words, is_free);
    end
    if numel(columns) > 1 && isempty(options.columns)
        refuse_choice(table, columns);
    elseif numel(columns) > 1
        columns = [];
    end
end

function columns = fitting_columns(table, roles, is_words, is_free)
    repeats = @(column) numel(unique(table.texts(column))) < numel(table.lines);
    columns = find(is_words & is_free);
    columns = columns(arrayfun(repeats, columns));

    is_scale = ~isnan(str2double(strrep(table.names, ',', '.')));
    is_number = roles == ' ' & ~is_words;
    if nnz(is_scale & is_number) > nnz(is_number) / 2
        columns = [columns, find(is_free & ~is_words & ~is_scale)];
    elseif isempty(columns)
        is_whole = all(table.kinds == table.is.whole, 2)';
        if nnz(is_whole & is_free) < nnz(is_free & ~is_words) / 2
            columns = find(is_whole & is_free);
            columns = columns(arrayfun(repeats, columns));
        end
    end
    if isempty(columns)
        columns = find(roles == 'g' & strncmpi(table.names, 'group', 5));
    end
end

function refuse_choice(table, columns)
    error('mpstensor:variable', ...
          ['cannot tell which column of %s has the labels, of %s; name one with ' ...
           '''LabelVariable'', or ''none'''], table.file, ...
          mpstensor.files.column_names(table, columns));
end

% A fit asks for its own columns by their names.
function features = find_features(table, roles, is_words, wanted)
    features = find(roles == ' ' & ~is_words);
    if mpstensor.files.has_names(wanted) && ~all(cellfun('isempty', table.names))
        features = mpstensor.files.columns_like(table.names, wanted, table.file);
        return
    elseif isempty(features)
        mpstensor.files.refuse(table.file, ...
                               ['none of its columns holds the samples'' numbers: %s. If it ' ...
                                'has the labels of other files, give it as ''Labels'''], ...
                               mpstensor.files.column_names(table, 1:numel(roles)));
    end

    % The first column of words may name the samples.
    unused = find(roles == ' ' & is_words);
    unused = unused(1 + ~any(roles == 'n'):end);
    if ~isempty(unused)
        warning('mpstensor:textColumn', 'in %s, these hold words, and are left out: %s', ...
                table.file, mpstensor.files.column_names(table, unused));
    end
end

function format = tabular()
    % Tables: a row a sample, as spreadsheets and the UCR archive have them, or a file a recording.
    % The UEA archive's .ts files are tables too, with a colon between channels.
    format.pattern = '\.(csv|tsv|ts)$';
    format.holds = 'rows';
    format.family = 'tables';
    format.read = @read;
end

% Beside X, it gives the `columns` that became each sample's entries or channels, if they have
% names, and `table`: see mpstensor.files.table_layout.
function contents = read(file, options)
    expected = mpstensor.files.table_layout(options.wanted.layout);
    name = mpstensor.internal.as_valid_text({file});
    if mpstensor.internal.match_names(name, '\.ts$')
        contents = mpstensor.files.read_ts(file, expected);
        return
    elseif ~isempty(options.SampleDim) && ~options.is_recording && ~expected.is_old
        if options.SampleDim > 2
            error('mpstensor:option', ...
                  '''SampleDim'' is %d, but the table %s has rows (1) and columns (2)', ...
                  options.SampleDim, file);
        end
        expected.is_turned = options.SampleDim == 2;
    end
    table = mpstensor.files.read_table(file, true, expected);
    is_archive = mpstensor.internal.match_names(name, '_(train|test)\.(tsv|txt)$') && ...
                 all(cellfun('isempty', table.names)) && ~options.is_recording;
    if ~is_archive
        check_rows(table);
    end

    if options.is_recording
        contents = as_recording(table, expected, options);
    else
        contents = as_samples(table, expected, options, is_archive);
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

%% A file a recording

% Rows are moments. X has every column, since mpstensor.files.read_recordings chooses the channels
% from the `roles` that they have in all the files.
function contents = as_recording(table, expected, options)
    % A fit that knows only its size takes the columns as their names suggest, if so they fit.
    sample_size = options.wanted.sample_size;
    goes_by_names = expected.is_old || (isempty(expected.roles) && ~isempty(sample_size) && ...
                                        sample_size(1) == nnz(recording_roles(table, true) == ' '));
    roles = with_chosen(recording_roles(table, goes_by_names), table, options);
    channels = find(roles == ' ');
    if isempty(channels) && isempty(expected.roles)
        mpstensor.files.refuse(table.file, 'none of its columns is a channel of numbers: %s', ...
                               mpstensor.files.column_names(table, 1:numel(roles)));
    end
    X = table.values;
    X(channels, :) = mpstensor.files.table_numbers(table, channels);
    contents = struct('X', X, 'columns', {table.names}, 'roles', roles, 'may_have_axis', ...
                      ~goes_by_names, 'group', {{}});
    if any(roles == 'g')
        contents.group = unique(strtrim(table.texts(find(roles == 'g', 1))));
    end

    % A single row runs along the time, unless a fit knows its columns as channels.
    if isscalar(table.lines) && numel(expected.names) <= 1
        [contents.X, contents.columns, contents.roles] = deal(X(channels, :)', {''}, ' ');
    elseif table.steps(end) > numel(table.steps) && ~expected.is_old
        contents.X = NaN(numel(roles), table.steps(end));
        contents.X(:, table.steps) = X;
        mpstensor.files.note(table.file, 'rows of empty cells are steps of NaN');
    end
    clock = find(roles == 't', 1);
    if ~goes_by_names && ~isempty(clock) && sum(sign(diff(X(clock, :)))) < 0
        contents.X = fliplr(contents.X);
        mpstensor.files.note(table.file, 'turned, so that the time runs forward');
    end
end

% y is a channel beside x and z, and so is a target that is measured.
function roles = recording_roles(table, trusts_names)
    roles = mpstensor.files.table_roles(table, trusts_names);
    for column = find(roles == 'l')
        values = table.values(column, :);
        is_measured = any(mod(values, 1) > 0) && numel(unique(values)) > numel(values) / 2;
        if all(isnan(values))
            roles(column) = 'w';
        elseif strcmpi(table.names{column}, 'y') || (is_measured && ~trusts_names)
            roles(column) = ' ';
        end
    end
end

% The options name columns of the recordings, unless there is a table of 'Labels'.
function roles = with_chosen(roles, table, options)
    if ~isempty(options.Labels)
        return
    end
    if ~isempty(options.LabelVariable) && ~isequal(options.LabelVariable, 'none')
        roles(mpstensor.files.chosen_columns(table, options.LabelVariable, 'LabelVariable')) = 'l';
    end
    if ~isempty(options.GroupVariable)
        roles(roles == 'g') = 'n';
        roles(mpstensor.files.chosen_columns(table, options.GroupVariable, 'GroupVariable')) = 'g';
    end
end

%% A row a sample

function contents = as_samples(table, expected, options, is_archive)
    [roles, features, labels] = mpstensor.files.sample_columns(table, expected, options, ...
                                                               is_archive);
    contents = struct('X', mpstensor.files.table_numbers(table, features), 'sample_order', 1, ...
                      'columns', {table.names(features)}, 'labels', [], 'groups', [], 'names', []);
    if is_archive
        contents.X = mpstensor.files.without_padding(num2cell(contents.X', 2));
    end

    if options.wants_targets
        expected.label_form = 'numbers';
    end
    if ~isempty(labels)
        contents.labels = whole_labels(table, labels, options.needs_labels, expected.label_form);
    end
    if any(roles == 'G')
        contents.groups = whole_labels(table, find(roles == 'G', 1), true, '');
    end
    if any(roles == 'N')
        contents.names = table.texts(find(roles == 'N'));
    end
    mpstensor.files.note_columns(table, roles);

    contents.table = expected;
    contents.table.names = table.names;
    contents.table.roles = roles;
    contents.table.labels = labels;
    contents.table.least_width = numel(roles) * (numel(roles) == table.last_column);
    if iscell(contents.labels)
        contents.table.label_form = 'text';
    end
end

% New samples for a fit may have an empty column where their labels will go.
function labels = whole_labels(table, columns, is_needed, form)
    [labels, is_blank] = mpstensor.files.table_labels(table, columns, form);
    if any(is_blank) && is_needed
        mpstensor.files.refuse(table.file, 'line %d has nothing in %s', ...
                               table.lines(find(is_blank, 1)), ...
                               mpstensor.files.column_names(table, columns));
    elseif all(is_blank)
        labels = [];
    end
end

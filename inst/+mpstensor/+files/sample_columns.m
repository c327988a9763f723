function [roles, features, labels] = sample_columns(table, expected, options, is_archive)
    % What each column of a table with a row a sample holds, and which are the features and the
    % labels, in order. For `roles` and `expected`, see mpstensor.files.table_layout.
    [roles, features, labels] = mpstensor.files.known_columns(table, expected, options.wanted, ...
                                                              is_archive);
    if ~isempty(options.GroupVariable) && isempty(options.Labels)
        roles(roles == 'g' | roles == 'G') = 'n';
        roles(mpstensor.files.chosen_columns(table, options.GroupVariable, 'GroupVariable')) = 'G';
    end
    is_first = isempty(features);
    if is_first && ~is_archive && isempty(options.wanted.layout.columns)
        roles = mpstensor.files.with_counters(table, roles, options);
    end

    % The labels.
    if is_first && any(roles == 'l') && is_coordinate(table, roles, options.wants_targets)
        roles(strcmpi(table.names, 'y')) = ' ';
    end
    if isequal(options.LabelVariable, 'none')
        labels = [];
    elseif ~isempty(options.LabelVariable) && isempty(options.Labels)
        labels = mpstensor.files.chosen_columns(table, options.LabelVariable, 'LabelVariable');
    elseif is_archive
        labels = 1;
    elseif isempty(labels)
        labels = find_labels(table, roles, features, options);
    end
    if isempty(labels) && options.needs_labels
        refuse_choice(table, 1:numel(roles));
    end
    y = find(roles == 'l' & strcmpi(table.names, 'y'));
    roles(y(any(table.kinds(y, :) >= table.is.whole, 2))) = ' ';
    roles(labels) = 'L';

    % The groups and the names.
    if ~any(roles == 'G')
        roles(find(roles == 'g', 1)) = 'G';
    end
    names = [find(roles == 'N'), find(roles == 'n'), find(roles == 'w')];
    if is_first && ~isempty(names) && roles(names(1)) == 'w' && is_a_property(table, names(1))
        names = [];
    end
    roles(names(1:min(1, end))) = 'N';

    % The features.
    if is_first
        [roles, features] = find_features(table, roles);
        if isscalar(labels) && ~is_archive && ~options.wants_targets
            doubt_sorted(table, features, labels);
        end
    else
        roles(roles == ' ') = 'x';
        roles(features) = ' ';
    end
end

%% The labels

% The column that is called so, or else a guess.
function labels = find_labels(table, roles, features, options)
    labels = find(roles == 'l');
    is_guess = false;
    if numel(labels) > 1
        labels(strcmpi(table.names(labels), 'y')) = [];
    elseif isempty(labels) && isempty(options.Labels)
        labels = fitting_columns(table, roles, options.wants_targets);
        is_guess = isempty(features) && isempty(options.wanted.layout.columns);
    end

    if numel(labels) > 1 && isempty(features)
        refuse_choice(table, labels);
    elseif numel(labels) > 1
        labels = [];
    elseif isscalar(labels) && is_guess
        mpstensor.files.doubt_guess(table, labels);
    end
end

% Those with a word for their name among wavelengths. For classes, those with words that repeat, or
% else with a few whole numbers among fractions. For numbers, the last.
function columns = fitting_columns(table, roles, wants_targets)
    is_free = roles == ' ';
    is_number = is_free | roles == 'f';
    is_scale = ~isnan(str2double(strrep(table.names, ',', '.')));
    has_scale = nnz(is_scale & is_number) > nnz(is_number) / 2;
    columns = find(is_free & ~is_scale & has_scale);
    if wants_targets
        if isempty(columns) && (~has_scale || any(strcmp(table.names, '0')))
            columns = find(is_free, 1, 'last');
        end
        return
    end

    repeats = @(column) numel(unique(table.texts(column))) < numel(table.lines);
    words = find(roles == 'w');
    columns = [words(arrayfun(repeats, words)), columns];
    if isempty(columns)
        is_whole = is_free & all(table.kinds == table.is.whole, 2)';
        if nnz(is_whole) < nnz(is_number) / 2
            columns = find(is_whole);
            columns = columns(arrayfun(repeats, columns));
        end
    end
    if isempty(columns)
        columns = find(roles == 'g' & strncmpi(table.names, 'group', 5));
    end
end

% y is no label beside an x of like values, if z is there too or another column could be the labels.
% A y that comes last, apart from the x, is no coordinate.
function yes = is_coordinate(table, roles, wants_targets)
    x = find(strcmpi(table.names, 'x') & (roles == ' ' | roles == 'c'), 1);
    y = find(strcmpi(table.names, 'y'), 1);
    is_few = @(column) numel(unique(table.values(column, :))) <= min(numel(table.lines) / 2, 20);
    yes = ~isempty(x) && ~isempty(y) && any(table.kinds(y, :) >= table.is.whole) && ...
          is_few(x) == is_few(y) && (y == x + 1 || y < numel(roles));
    if yes && ~any(strcmpi(table.names(y + 1:end), 'z'))
        roles(x) = 'f';
        yes = ~wants_targets && ~isempty(fitting_columns(table, roles, false));
    end
end

function refuse_choice(table, columns)
    error('mpstensor:variable', ...
          ['cannot tell which column of %s has the labels, of %s; name one with ' ...
           '''LabelVariable'', or ''none'''], table.file, ...
          mpstensor.files.column_names(table, columns));
end

% Prices, percentages and a few answers such as yes and no are no names, so that the user hears that
% they are left out.
function yes = is_a_property(table, column)
    texts = table.texts(column);
    yes = any(mpstensor.internal.match_names(texts(1:min(end, 5)), '\d *[%$]$|^-?\$ *\d')) || ...
          numel(unique(texts)) <= min(numel(texts) / 3, 10);
end

%% The features

function [roles, features] = find_features(table, roles)
    if ~any(roles == ' ')
        roles(roles == 'c') = ' ';
    end
    features = find(roles == ' ');
    if isempty(features)
        mpstensor.files.refuse(table.file, ...
                               ['none of its columns holds the samples'' numbers: %s. If it ' ...
                                'has the labels of other files, give it as ''Labels'''], ...
                               mpstensor.files.column_names(table, 1:numel(roles)));
    elseif any(roles == 'w')
        mpstensor.files.doubt('textColumn', 'in %s, these hold words, and are left out: %s', ...
                              table.file, mpstensor.files.column_names(table, find(roles == 'w')));
    end
end

% Any other column that only rises may be a date or an id too, but it may also be what the table was
% sorted by.
function doubt_sorted(table, features, label_column)
    count = numel(table.lines);
    start = diff(table.values(features, 1:min(end, 12)), 1, 2);
    columns = features(count >= 12 & (all(start > 0, 2) | all(start < 0, 2)));
    columns = columns(abs(mean(sign(diff(table.values(columns, :), 1, 2)), 2)) > 0.95);
    if isempty(columns)
        return
    end
    labels = table.texts(label_column);
    change_count = nnz(~strcmp(labels(1:end - 1), labels(2:end)));
    if change_count > 0 && change_count <= count / 5
        mpstensor.files.doubt('sortedColumn', ...
                              ['in %s the rows are sorted by class, and by %s too. An id or a ' ...
                               'date would give the class away; if it is one, remove it'], ...
                              table.file, mpstensor.files.column_names(table, columns));
    end
end

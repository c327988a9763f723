function [roles, features, labels] = sample_columns(table, expected, options, is_archive)
    % What each column of a table with a row a sample holds, and which are the features and the
    % labels, in order. For `roles` and `expected`, see mpstensor.files.table_layout.
    [roles, features, labels] = known_columns(table, expected, options.wanted, is_archive);
    if ~isempty(options.GroupVariable) && isempty(options.Labels)
        roles(roles == 'g' | roles == 'G') = 'n';
        roles(mpstensor.files.chosen_columns(table, options.GroupVariable, 'GroupVariable')) = 'G';
    end
    is_first = isempty(features);
    if is_first && ~is_archive
        roles(roles == ' ' & are_counters(table, options.wants_targets)) = 'c';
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
    if is_first && ~isempty(names) && roles(names(1)) == 'w' && are_amounts(table, names(1))
        names = [];
    end
    roles(names(1:min(1, end))) = 'N';

    % The features.
    if is_first
        [roles, features] = find_features(table, roles);
    else
        roles(roles == ' ') = 'x';
        roles(features) = ' ';
    end
end

%% Tables that follow another, as a fit's new ones do

% Its columns are found by their names, or else by their places. Else `features` is empty.
function [roles, features, labels] = known_columns(table, expected, wanted, is_archive)
    columns = wanted.layout.columns;
    roles = mpstensor.files.table_roles(table, true);
    roles(roles == 't') = ' ';
    [features, labels] = deal([]);

    % A table may lack the labels, or all but the features.
    places = {1:numel(expected.roles), find(expected.roles ~= 'L'), find(expected.roles == ' ')};
    places = places(cellfun('length', places) == numel(roles));
    count = numel(columns);
    if count == 0 && ~isempty(wanted.sample_size)
        count = prod(wanted.sample_size);
    end

    has_header = ~all(cellfun('isempty', table.names));
    if has_header && mpstensor.files.has_names(columns)
        features = mpstensor.files.columns_like(table.names, columns, table.file);
        [is_known, places] = ismember(lower(table.names), lower(expected.names));
        is_known = is_known & ~cellfun('isempty', table.names) & ~expected.is_old;
        roles(is_known) = expected.roles(places(is_known));
        [~, labels] = ismember(expected.labels, places .* is_known);
    elseif ~isempty(places) && ~is_archive && has_same_order(table, roles, expected, places{1})
        roles = expected.roles(places{1});
        features = find(roles == ' ');
        [~, labels] = ismember(expected.labels, places{1});
    elseif count > 0 && nnz(roles == ' ') == count && ~is_archive
        features = find(roles == ' ');
    elseif isempty(columns)
        roles = mpstensor.files.table_roles(table, false);
        roles(roles == 't') = ' ';
    end
    roles(features) = 'f';
    if ~all(labels)
        labels = [];
    end
end

% A header that differs must not call a feature's place a label or a name.
function yes = has_same_order(table, roles, expected, places)
    yes = isequal(table.names, expected.names(places)) || ...
          all(ismember(roles(expected.roles(places) == ' '), ' w'));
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
function yes = is_coordinate(table, roles, wants_targets)
    x = find(strcmpi(table.names, 'x') & (roles == ' ' | roles == 'c'), 1);
    y = find(strcmpi(table.names, 'y'), 1);
    is_few = @(column) numel(unique(table.values(column, :))) <= min(numel(table.lines) / 2, 20);
    yes = ~isempty(x) && ~isempty(y) && any(table.kinds(y, :) >= table.is.whole) && ...
          is_few(x) == is_few(y);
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

% Prices and percentages are no names, so that the user hears that they are left out.
function yes = are_amounts(table, column)
    texts = table.texts(column);
    yes = any(mpstensor.internal.match_names(texts(1:min(end, 5)), '\d *[%$]$|^-?\$ *\d'));
end

%% The features

% A counter gives the class away where the rows are sorted by it. It may have lost some rows, and
% the first column may have been shuffled since. Years or doses may serve to predict a number.
function is_counter = are_counters(table, wants_targets)
    count = numel(table.lines);
    is_counter = false(size(table.names));
    start = diff(table.values(:, 1:min(end, 6)), 1, 2);
    may_count = (all(start > 0, 2) | all(start < 0, 2))';
    may_count(1) = true;
    for column = find(may_count & count >= 6)
        values = table.values(column, :);
        steps = diff(values);
        if column == 1 && max(values) - min(values) == count - 1 && count >= 20
            steps = diff(sort(values));
        end
        counts = (all(steps > 0) || all(steps < 0)) && mean(abs(steps) == 1) > 0.7;
        is_counter(column) = counts && ~any(mod(values, 1)) && (~wants_targets || min(values) <= 1);
    end
end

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

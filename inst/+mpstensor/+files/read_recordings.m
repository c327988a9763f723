function [samples, data] = read_recordings(read, data)
    % The tables of data.files, which are one sample each, of channel x time. Channels go by their
    % names, in whatever order a file has them. Spectra are brought to one axis. It sets
    % data.layout, and data.groups if each file has a column with its subject.
    [files, layout] = deal(data.files, data.layout);
    tables = cell(size(files));
    for i = 1:numel(files)
        tables{i} = read(i, files{i});
        if isfield(tables{i}, 'labels')
            mpstensor.files.refuse(files{i}, ['it holds a whole set, where one recording is ' ...
                                              'wanted; give it alone']);
        end
    end

    layout.kind = 'recordings';
    is_first = isempty(layout.columns);
    if is_first
        tables = with_one_header(tables);
        layout.table = common_layout(tables);
        layout.columns = layout.table.names(layout.table.roles == ' ');
    end
    expected = mpstensor.files.table_layout(layout);
    time_step = mpstensor.files.doubt_recordings(tables, expected, files, is_first);
    if is_first
        layout.table.time_step = time_step;
    end
    data.layout = layout;

    % What became of the columns.
    roles = expected.roles;
    if all(cellfun(@(table) isscalar(table.group), tables))
        data.groups = cellfun(@(table) table.group, tables);
        roles(find(roles == 'g', 1)) = 'G';
    end
    mpstensor.files.note_columns(struct('file', {files}, 'names', {expected.names}), roles);

    samples = cell(size(files));
    for i = 1:numel(files)
        samples{i} = tables{i}.X(find_rows(tables{i}, layout.columns, expected, files{i}), :);
        if ~isempty(expected.axis)
            samples{i} = on_axis(samples{i}(1:end - 1, :), samples{i}(end, :), expected, files{i});
        end
    end
end

%% What the files have in common

% A row of numbers that is the header of one file is the header of every file that it starts. So is
% pandas' 0, 1, 2 if it starts them all.
function tables = with_one_header(tables)
    is_bare = cellfun(@(table) all(cellfun('isempty', table.columns)), tables(:)');
    model = tables{find([~is_bare(1:end - 1), true], 1)};
    header = str2double(model.columns(:));
    if all(is_bare) && numel(tables) > 2 && numel(header) > 2
        header = (0:numel(header) - 1)';
        model.columns = mpstensor.data.label_names(header)';
    end
    starts_so = is_bare & cellfun(@(table) isequaln(table.X(:, 1), header), tables(:)');
    if all(isnan(header)) || (all(is_bare) && ~all(starts_so))
        return
    end
    for i = find(starts_so)
        tables{i}.X(:, 1) = [];
        [tables{i}.columns, tables{i}.roles] = deal(model.columns, model.roles);
    end
end

% The columns are those of the first file. One is left out only if it fits its role in most files,
% since a channel may rise in some by chance.
function expected = common_layout(tables)
    expected = mpstensor.files.table_layout();
    expected.names = tables{1}.columns;
    tables = tables(cellfun(@(table) isequal(table.columns, expected.names), tables));
    roles = cell2mat(cellfun(@(table) {table.roles}, tables(:)));
    expected.roles = char(max(double(roles), [], 1));
    expected.roles(mean(roles ~= ' ', 1) <= 0.75) = ' ';
    expected.roles(roles(1, :) == 'w') = 'w';

    channels = find(expected.roles == ' ');
    if tables{1}.may_have_axis && numel(channels) > 1 && ~any(expected.roles == 't')
        expected = with_axis(expected, tables, channels);
    end
end

% An axis only rises or falls. So may a signal, and so an axis must also be called as one is. Or it
% is the first column or either of two, and is much the same in most files.
function expected = with_axis(expected, tables, channels)
    has_name = @(pattern) mpstensor.internal.match_names(expected.names(channels), pattern)';
    is_called = has_name('wave|lambda|m/z|(^|[^a-z])(nm|cm-1|1/cm|hz|mz|ev|wn|wl)($|[^a-z])');
    may_be_called = has_name('freq|shift|theta|energy|(^|[^a-z])(cm|ppm)($|[^a-z])');
    has_no_name = cellfun('length', expected.names(channels)) <= 1;
    may_be_spectrum = numel(channels) == 2 & (may_be_called | has_no_name);
    is_axis = false(size(channels));
    for k = find(is_called | may_be_called | (1:numel(channels)) <= 2)
        axes = cellfun(@(table) {without_gaps(table.X(channels(k), :))}, tables);
        is_long = cellfun(@(table) nnz(~isnan(table.X(channels(k), :))) >= 5, tables);
        is_regular = is_long & are_alike(axes, may_be_spectrum(k));
        is_axis(k) = mean(cellfun(@runs_one_way, axes) & (is_called(k) | is_regular)) > 0.5;
    end
    is_called = is_called | may_be_called;
    k = [find(is_axis & is_called), find(is_axis)];
    if isempty(k) || (numel(channels) > 2 && is_axis(2) && ~is_called(k(1)))
        return
    end

    column = channels(k(1));
    axes = cellfun(@(table) {without_gaps(table.X(column, :))}, tables);
    axis = axes{find(cellfun(@runs_one_way, axes), 1)};
    expected.roles(column) = 'a';
    expected.axis = axis;

    % Time starts at 0, or is a date; or the files of several channels start at other moments.
    starts = cellfun(@min, axes);
    is_clock = abs(axis(1)) <= 1.5 * (axis(2) - axis(1)) || axis(1) > 1e9 || ...
               (numel(channels) > 2 && any(starts ~= starts(1))) || ...
               mpstensor.internal.match_names(expected.names(column), 'time|sec|ms|frame|step');
    expected.may_be_time = is_clock && ~is_called(k(1));

    % All spectra are cut to the range of the first.
    spans = cellfun(@(own) max(own) - min(own), axes);
    if ~expected.may_be_time && max(axis) - min(axis) < 0.8 * median(spans)
        mpstensor.files.doubt('shortAxis', ...
                              ['the first file''s axis runs only from %g to %g, and all the ' ...
                               'others are cut to that. If that file is cut short, remove it'], ...
                              axis([1, end]));
    end
end

function yes = runs_one_way(axis)
    steps = diff(axis);
    yes = numel(steps) >= 2 && (all(steps >= 0) || all(steps <= 0)) && mean(steps ~= 0) > 0.5;
end

% Which files have the values of the first, or even steps of the usual size. For what may be a
% spectrum, it is enough to cover the usual range, in smooth steps.
function is_alike = are_alike(axes, may_be_spectrum)
    is_same = cellfun(@(own) isequal(sort(own), sort(axes{1})), axes) & numel(axes) > 1;
    ends = [cellfun(@min, axes), cellfun(@max, axes)];
    steps = diff(ends, 1, 2) ./ (cellfun('length', axes) - 1);
    has_usual_step = abs(steps - median(steps)) <= 0.01 * median(steps);
    has_usual_range = sum(abs(ends - median(ends, 1)), 2) <= 0.1 * diff(median(ends, 1));
    is_alike = is_same | ...
               (cellfun(@is_smooth, axes) & (has_usual_step | (has_usual_range & may_be_spectrum)));
end

% A curve of cooling or of growth is smooth too, but its steps change several times over.
function yes = is_smooth(axis)
    steps = abs(diff(axis));
    sorted = sort(steps);
    yes = mean(abs(diff(steps)) <= 0.15 * steps(2:end)) > 0.9 && ...
          sorted(ceil(0.9 * end)) <= 2 * sorted(ceil(0.1 * end));
end

% A row of empty cells has its place on the axis too.
function axis = without_gaps(axis)
    is_gap = isnan(axis);
    if any(is_gap) && nnz(~is_gap) >= 2
        axis(is_gap) = interp1(find(~is_gap), axis(~is_gap), find(is_gap), 'linear', 'extrap');
    end
end

%% Each file

% Where a file has the channels, and then any axis: by their names, or else by their places.
function rows = find_rows(table, columns, expected, file)
    wanted = [columns, expected.names(expected.roles == 'a')];
    places = [find(expected.roles == ' '), find(expected.roles == 'a')];
    numbers = find(table.roles ~= 'w');
    rows = find(table.roles == ' ');
    if isequal(table.columns, expected.names) && ~expected.is_old
        rows = places;
    elseif mpstensor.files.has_names(wanted) && mpstensor.files.has_names(table.columns(rows))
        rows = numbers(mpstensor.files.columns_like(table.columns(numbers), wanted, file));
    elseif numel(table.roles) == numel(expected.roles) && numel(rows) ~= numel(wanted)
        rows = places;
    elseif numel(rows) == numel(wanted) && ~expected.is_old
        [~, rank] = ismember(places, sort(places));
        rows = rows(rank);
    end

    rows = rows(table.roles(rows) ~= 'w');
    if numel(rows) ~= numel(wanted)
        error('mpstensor:sampleSize', ...
              '%s has %d columns of numbers, where the other samples have %d', file, ...
              numel(rows), numel(wanted));
    end
end

function X = on_axis(X, own, expected, file)
    axis = expected.axis;
    own = without_gaps(own);
    if isequal(own, axis)
        return
    end

    % Recordings may differ in length, and those of several channels in their rate too.
    rate = (own(end) - own(1)) / (numel(own) - 1) / mean(diff(axis));
    if expected.may_be_time && (isscalar(own) || abs(rate - 1) < 0.1 || (rate > 0 && ~isrow(X)))
        return
    elseif ~runs_one_way(own)
        mpstensor.files.refuse(file, 'its axis neither only rises nor only falls; sort its rows');
    elseif (own(end) - own(1)) * (axis(end) - axis(1)) < 0
        X = fliplr(X);
        own = fliplr(own);
        mpstensor.files.note(file, 'turned, so that the axis runs from %g to %g', axis([1, end]));
    end

    % The ends may fall short by a step.
    reach = max(abs(diff(axis)));
    if min(own) > min(axis) + reach || max(own) < max(axis) - reach
        mpstensor.files.refuse(file, ...
                               ['its axis runs from %g to %g, and that of the other samples ' ...
                                'from %g to %g. Cut all files to one range; or if that column ' ...
                                'is the time, call it ''time'''], own([1, end]), axis([1, end]));
    elseif ~isequal(own, axis)
        [own, kept] = unique(own);
        places = min(max(axis', own(1)), own(end));
        X = interp1(own', X(:, kept)', places)';
        mpstensor.files.note(file, 'interpolated onto the axis of %d points from %g to %g', ...
                             numel(axis), axis([1, end]));
    end
end

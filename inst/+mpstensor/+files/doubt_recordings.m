function time_step = doubt_recordings(tables, expected, files, is_first)
    % Warns of what would mislead in the tables of mpstensor.files.read_recordings. It gives their
    % usual step of time, or NaN. The set that `is_first` settles that for all later ones.
    steps = cellfun(@(table) {time_steps(table, expected)}, tables);
    usual = cellfun(@median, steps);
    time_step = expected.time_step;
    if is_first
        doubt_constants(tables, expected);
    end
    if is_first && any(usual > 0)
        sorted = sort(usual(usual > 0));
        time_step = sorted(ceil(end / 2));
    end

    % Rows are taken as equal steps, whatever their times.
    is_odd = usual > 0 & abs(log(usual / time_step)) > log(1.2);
    if any(is_odd)
        mpstensor.files.doubt('timeStep', ...
                              ['some files have another step of time than the usual %g, such ' ...
                               'as %g, and are not resampled: %s'], time_step, ...
                              usual(find(is_odd, 1)), mpstensor.files.some_names(files(is_odd)));
    end
    has_jump = usual > 0 & cellfun(@max, steps) > 5 * usual;
    mpstensor.files.note(files(has_jump), 'jumps in the time were not filled');
end

% The steps from row to row of a file's time, or NaN.
function steps = time_steps(table, expected)
    column = find(table.roles == 't', 1);
    if expected.may_be_time && isequal(table.columns, expected.names)
        column = find(expected.roles == 'a');
    end
    steps = abs(diff(table.X(column, :), 1, 2));
    steps = steps(~isnan(steps));
    if isempty(steps)
        steps = NaN;
    end
end

% A column with one value in each file may be its class or its subject.
function doubt_constants(tables, expected)
    tables = tables(cellfun(@(table) isequal(table.columns, expected.names), tables));
    lowest = cell2mat(cellfun(@(table) {min(table.X, [], 2)}, tables(:)'));
    highest = cell2mat(cellfun(@(table) {max(table.X, [], 2)}, tables(:)'));
    is_constant = all(lowest == highest, 2) & any(lowest ~= lowest(:, 1), 2);
    columns = find(is_constant' & expected.roles == ' ');
    if ~isempty(columns) && size(tables{1}.X, 2) >= 5 && ~all(is_constant)
        mpstensor.files.doubt('constantColumn', ...
                              ['each file has only one value in %s, which is kept as a ' ...
                               'channel. If it is the class or the subject, name it with ' ...
                               '''LabelVariable'' or ''GroupVariable'''], ...
                              mpstensor.files.column_names(expected, columns));
    end
end

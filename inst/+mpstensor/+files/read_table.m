function table = read_table(file, splits_at_blanks, expected)
    % A text file of separated fields, in any form that spreadsheets save. Titles above it and empty
    % rows and columns are left out. The table has
    %   file, lines    Its path, and the line of each row below the header.
    %   steps          The number of each row, if the empty ones count too.
    %   names          A name for each column, from the header; all are '' if there is none.
    %   values, kinds  Columns x rows: each cell's number or NaN, and what it is. So too `lengths`.
    %   is             The kinds by name; src/internal/table_command.c has the same list.
    %   field_counts   How many fields each row has; a full one has `last_column` or more.
    %   texts(column)  That column as a cellstr.
    % With `splits_at_blanks`, blanks separate the fields if nothing else does. `expected` is what
    % is known of it beforehand; see mpstensor.files.table_layout.
    if nargin < 3
        expected = mpstensor.files.table_layout();
    end
    table.file = file;
    table.is = struct('blank', 0, 'missing', 1, 'text', 2, 'whole', 3, 'point', 4, 'comma', 5, ...
                      'point_or_thousands', 6, 'comma_or_thousands', 7, 'grouped_point', 8, ...
                      'grouped_comma', 9);
    bytes = mpstensor.files.read_text(file);
    table.separator = find_separator(bytes, splits_at_blanks, table.is);
    if expected.is_turned
        bytes = turned(parsed(bytes, table), table);
        table.file = [file ' (turned, so that its columns are lines)'];
    end

    cells = parsed(bytes, table);
    records = cells.records;
    [first, names] = mpstensor.files.find_header(cells, table, expected);
    rows = first:size(records, 2);
    if isempty(rows)
        mpstensor.files.refuse(file, 'it has a header, but no rows');
    end

    % Among a few new rows with no header, an empty column is only a gap.
    is_used = any(cells.kinds(:, rows), 2) | ~cellfun('isempty', names);
    if all(cellfun('isempty', names))
        is_used(1:min(end, expected.least_width)) = true;
    end
    columns = find(is_used);
    table.lines = records(1, rows)';
    table.steps = steps_of(records, first, isscalar(columns));
    table.names = names(columns)';
    table.values = cells.values(columns, rows);
    table.kinds = cells.kinds(columns, rows);
    table.field_counts = records(2, rows)';
    table.last_column = columns(end);
    table.lengths = cells.lengths(columns, rows);
    parse = cells.parse;
    table.texts = @(column) texts_of(parse, columns(column), rows);
    table = with_codes_as_text(table);
end

% Telephone numbers and network addresses have groups of digits too, but all are of one length.
function table = with_codes_as_text(table)
    for column = find(any(table.values(:, 1:min(end, 5)) >= 1e8, 2))'
        is_number = table.kinds(column, :) >= table.is.whole;
        lengths = double(table.lengths(column, is_number));

        % A column's texts cost a pass over the file, so its kinds and lengths must give a reason.
        is_whole = all(ismember(table.kinds(column, is_number), ...
                                [table.is.whole, table.is.grouped_comma]));
        has_marks = all(table.values(column, is_number) < 10.^(lengths - 2));
        if numel(is_number) < 5 || any(lengths ~= lengths(1)) || ~is_whole || ~has_marks
            continue
        end
        texts = table.texts(column);
        if all(mpstensor.internal.match_names(texts(is_number), '^\d{3}([ .]\d{3}){2,}$'))
            table.kinds(column, is_number) = table.is.text;
            table.values(column, :) = NaN;
        end
    end
end

% `head` has the texts of the first rows.
function cells = parsed(bytes, table)
    parse = @(part, varargin) mpstensor_core('table', part, bytes, table.separator, varargin{:});
    records = parse('records');
    broken = find(records(2, :) == 0, 1);
    if isempty(records)
        mpstensor.files.refuse(table.file, 'it is empty');
    elseif ~isempty(broken)
        mpstensor.files.refuse(table.file, ...
                               'in line %d, a quote is not closed, or more follows it', ...
                               records(1, broken));
    end

    width = max(records(3, :));
    mpstensor.files.check_swelling(9 * width * size(records, 2), numel(bytes), [], table.file);
    cells = struct('records', records, 'parse', parse);
    [cells.values, cells.kinds, cells.lengths] = parse('values', width, size(records, 2));
    cells.head = in_utf8(parse('texts', 1, width, min(size(records, 2), 20)));
end

% The text of the table with its columns as rows.
function bytes = turned(cells, table)
    records = cells.records;
    [first, names] = mpstensor.files.find_header(cells, table, mpstensor.files.table_layout());
    short = find(records(2, first:end) < numel(names), 1);
    if ~isempty(short)
        mpstensor.files.refuse(table.file, 'line %d has fewer fields than another', ...
                               records(1, first - 1 + short));
    end
    texts = cells.parse('texts', 1, numel(names), size(records, 2));
    texts = strrep([names, texts(:, first:end)]', '"', '""');
    if all(cellfun('isempty', names))
        texts(1, :) = [];
    end
    line = [repmat(['"%s"' table.separator], 1, size(texts, 1) - 1), '"%s"\n'];
    bytes = uint8(sprintf(line, texts{:}))';
end

% In a single column an empty line is an empty cell, unless one follows every row.
function steps = steps_of(records, first, has_one_column)
    places = (1:size(records, 2)) + records(4, :);
    if has_one_column && any(diff(records(1, first:end)) == 1)
        places = records(1, :);
    end
    steps = places(first:end) - places(first) + 1;
    if first > 1 && ~has_one_column && records(3, first - 1) >= records(3, first) - 1
        steps = places(first:end) - places(first - 1);
    end
end

function texts = texts_of(parse, column, rows)
    texts = parse('texts', column, column, rows(end));
    texts = in_utf8(texts(rows)');
end

% What is not UTF-8 is as Windows saves it in the West.
function texts = in_utf8(texts)
    if any([texts{:}] > 127)
        [distinct, ~, which] = unique(texts(:));
        for i = find(~cellfun(@mpstensor.internal.is_utf8, distinct))'
            distinct{i} = native2unicode(uint8(distinct{i}), 'CP1252');
        end
        texts(:) = distinct(which);
    end
end

%% The separator

% The first that gives nearly every row one number of fields. Commas come late, since they may be
% decimal marks. With none, a line is one field.
function separator = find_separator(bytes, splits_at_blanks, is)
    line_ends = find(bytes(1:min(end, 4e6)) == 10 | bytes(1:min(end, 4e6)) == 13, 400);
    if numel(line_ends) == 400
        bytes = bytes(1:line_ends(end));
    end

    candidates = sprintf('\t;,|');
    if splits_at_blanks
        candidates(end + 1) = ' ';
    end
    candidates = by_quotes(candidates, bytes);
    shares = zeros(size(candidates));
    for i = 1:numel(candidates)
        records = mpstensor_core('table', 'records', bytes, candidates(i));
        counts = records(2, records(2, :) > 0); % a row with an open quote has none
        later = counts(max(ceil(end / 2), 1):end);
        shares(i) = nnz(later > 1) / max(numel(later), 1);
        if shares(i) >= 0.9 && ~(candidates(i) == ',' && are_decimals(bytes, records, is))
            separator = candidates(i);
            return
        elseif shares(i) >= 0.9
            shares(i) = 0;
        end
    end

    % A ragged table is still a table, whose odd line is to be named.
    separator = char(31);
    [share, best] = max(shares);
    if share > 0.6
        separator = candidates(best);
    end
end

% Those beside which every quote stands come first, since the others may lie within the quotes.
function candidates = by_quotes(candidates, bytes)
    if any(bytes == '"')
        text = [newline(), char(bytes(bytes ~= ' '))', newline()];
        quotes = find(text == '"');
        beside = text([quotes - 1; quotes + 1]);
        beside = beside(:, ~any(beside == '"' | beside == 10 | beside == 13, 1));
        fits = arrayfun(@(mark) all(any(beside == mark, 1)), candidates);
        candidates = [candidates(fits), candidates(~fits)];
    end
end

% One column of numbers such as 1,05 looks like two. A header of one name shows it, or such a zero.
function yes = are_decimals(bytes, records, is)
    count = size(records, 2);
    yes = false;
    if max(records(2, :)) == 2 && count > 1
        [~, kinds] = mpstensor_core('table', 'values', bytes, ',', 2, count);
        seconds = mpstensor_core('table', 'texts', bytes, ',', 2, 2, count);
        has_zero = any(strncmp(seconds, '0', 1) & cellfun('length', seconds) > 1);
        if records(2, 1) == 1
            kinds(1, ismember(kinds(1, :), [is.point_or_thousands, is.grouped_comma])) = is.whole;
        end
        yes = all(all(ismember(kinds(:, 2:end), [is.whole, is.blank]))) && ...
              (records(2, 1) == 1 || (has_zero && kinds(2, 1) ~= is.text));
    end
end

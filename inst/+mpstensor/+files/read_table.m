function table = read_table(file, splits_at_blanks)
    % A text file of separated fields, in any form that spreadsheets save. Titles above it and empty
    % rows and columns are left out. The table has
    %   file, lines    Its path, and the line of each row below the header.
    %   names          A name for each column, from the header; all are '' if there is none.
    %   values, kinds  Columns x rows: each cell's number or NaN, and what it is.
    %   is             The kinds by name; src/internal/table.h has the same list.
    %   field_counts   How many fields each row has; a full one has `last_column` or more.
    %   texts(column)  That column as a cellstr.
    % With `splits_at_blanks`, blanks separate the fields if nothing else does.
    table.file = file;
    table.is = struct('blank', 0, 'missing', 1, 'text', 2, 'whole', 3, 'point', 4, 'comma', 5, ...
                      'point_or_thousands', 6, 'comma_or_thousands', 7);
    bytes = mpstensor.files.read_text(file);
    table.separator = find_separator(bytes, splits_at_blanks, table.is);
    parse = @(part, varargin) mpstensor_core('table', part, bytes, table.separator, varargin{:});

    records = parse('records');
    broken = find(records(2, :) == 0, 1);
    if isempty(records)
        mpstensor.files.refuse(file, 'it is empty');
    elseif ~isempty(broken)
        mpstensor.files.refuse(file, 'in line %d, a quote is not closed, or more follows it', ...
                               records(1, broken));
    end

    width = max(records(3, :));
    mpstensor.files.check_swelling(9 * width * size(records, 2), numel(bytes), [], file);
    [values, kinds] = parse('values', width, size(records, 2));
    head = in_utf8(parse('texts', 1, width, min(size(records, 2), 20)));
    [first, names] = find_header(head, values(:, 1:size(head, 2)), kinds(:, 1:size(head, 2)), ...
                                 records, table.is);

    rows = first:size(records, 2);
    if isempty(rows)
        mpstensor.files.refuse(file, 'it has a header, but no rows');
    end
    columns = find(any(kinds(:, rows) ~= table.is.blank, 2) | ~cellfun('isempty', names));
    table.lines = records(1, rows)';
    table.names = names(columns)';
    table.values = values(columns, rows);
    table.kinds = kinds(columns, rows);
    table.field_counts = records(2, rows)';
    table.last_column = columns(end);
    table.texts = @(column) texts_of(parse, columns(column), rows);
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

% One column of numbers such as 1,05 looks like two. A header of one name shows it, or such a zero.
function yes = are_decimals(bytes, records, is)
    count = size(records, 2);
    yes = false;
    if max(records(2, :)) == 2 && count > 1
        [~, kinds] = mpstensor_core('table', 'values', bytes, ',', 2, count);
        seconds = mpstensor_core('table', 'texts', bytes, ',', 2, 2, count);
        has_zero = any(strncmp(seconds, '0', 1) & cellfun('length', seconds) > 1);
        yes = all(all(ismember(kinds(:, 2:end), [is.whole, is.blank]))) && ...
              (records(2, 1) == 1 || has_zero);
    end
end

%% The header

% The first row of data, and the names above it.
function [first, names] = find_header(head, values, kinds, records, is)
    width = size(head, 1);
    names = repmat({''}, width, 1);
    is_number = kinds >= is.whole;
    is_word = reshape(mpstensor.files.column_roles(head(:)) ~= ' ', size(head));

    % A title is a remark, or a few words that stop short of the table's width.
    usual_width = median(records(3, ceil(end / 2):end));
    filled = records(3, 1:size(head, 2));
    is_short = filled < usual_width & (sum(is_number, 1) <= 1 | filled <= usual_width / 2);
    is_title = kinds(1, :) == is.text & (is_short | strncmp(head(1, :), '#', 1) & ~any(is_word, 1));
    first = find(~is_title, 1);
    if isempty(first)
        first = 1;
    end

    % R writes no name above its rows' names.
    is_header = looks_like_header(first, values, kinds, is_word, is);
    if ~is_header && first > 1 && records(2, first - 1) == records(2, first) - 1 && width > 2
        names(2:end) = head(1:end - 1, first - 1);
        return
    end

    % Remarks above the header may be as wide as the table.
    named = find(sum(is_word, 1) >= 2 | (any(is_word, 1) & filled >= usual_width), 1);
    if named > first && ~any(is_word(:, first)) && ...
       all(sum(is_number(:, first:named - 1), 1) <= 1) && ...
       looks_like_header(named, values, kinds, is_word, is)
        [first, is_header] = deal(named, true);
    end
    if is_header
        names = regexprep(strtrim(head(:, first)), '^#\s*', '');
        first = first + 1;
    end
end

% It has a usual name that no cell below repeats, words above numbers, or a scale such as
% wavelengths.
function yes = looks_like_header(row, values, kinds, is_word, is)
    below = row + 1:size(kinds, 2);
    is_number = kinds >= is.whole;
    has_numbers = any(is_number(:, below), 2) & ~any(kinds(:, below) == is.text, 2);
    yes = any(is_word(:, row) & ~any(is_word(:, below), 2)) || ...
          any(kinds(:, row) == is.text & has_numbers);

    scale = values(is_number(:, row), row);
    others = values(is_number(:, row), below);
    if ~yes && numel(scale) >= 4 && ~isempty(below) && ...
       (all(diff(scale) > 0) || all(diff(scale) < 0))
        is_even = max(abs(diff(scale, 2))) <= 0.05 * min(abs(diff(scale)));
        spread = max(others, [], 2) - min(others, [], 2);
        is_apart = mean(abs(scale - mean(others, 2)) > 5 * spread) > 0.75;
        others_are_even = any(all(abs(diff(others, 2, 1)) <= 0.05 * ...
                                  abs(diff(others(2:end, :), 1, 1)), 1));
        yes = (is_even || (is_apart && numel(below) >= 3)) && ~others_are_even;
    end
end

function [first, names] = find_header(cells, table, expected)
    % The first row of data, and the names above it, of the cells that read_table has parsed.
    [is, head, records] = deal(table.is, cells.head, cells.records);
    [width, count] = size(head);
    values = cells.values(:, 1:count);
    kinds = cells.kinds(:, 1:count);
    names = repmat({''}, width, 1);
    is_number = kinds >= is.whole;
    is_word = kinds == is.text;
    is_word(is_word) = mpstensor.files.column_roles(head(is_word)) ~= ' ';

    % A title is a remark, or a few words that stop short of the table's width.
    usual_width = median(records(3, ceil(end / 2):end));
    filled = records(3, 1:count);
    is_short = filled < usual_width & (sum(is_number, 1) <= 1 | filled <= usual_width / 2);
    is_title = kinds(1, :) == is.text & (is_short | strncmp(head(1, :), '#', 1) & ~any(is_word, 1));
    [~, first] = min(is_title); % the first row that is none, or else the very first

    % Beside numbers, 'y' may well be a label; so may any word, if a fit's table had no header.
    is_usual = is_word;
    had_no_header = ~isempty(expected.roles) && all(cellfun('isempty', expected.names));
    is_usual(any(is_number, 1) & (had_no_header | cellfun('length', head) == 1)) = false;
    is_header = has_words(first, kinds, is_usual, is) || ...
                has_scale(values(:, first:end), kinds(:, first:end), table, expected);

    % R writes no name above its rows' names.
    if ~is_header && first > 1 && records(2, first - 1) == records(2, first) - 1 && width > 2
        names(2:end) = head(1:end - 1, first - 1);
        return
    end

    % Remarks above the header may be as wide as the table.
    named = find(sum(is_word, 1) >= 2 | (any(is_word, 1) & filled >= usual_width), 1);
    if ~isempty(named) && named > first && ~any(is_word(:, first)) && ...
       all(sum(is_number(:, first:named - 1), 1) <= 1) && has_words(named, kinds, is_usual, is)
        [first, is_header] = deal(named, true);
    end
    if is_header
        names = regexprep(strtrim(head(:, first)), '^#\s*', '');
        first = first + 1;
    end
end

% The row has a usual name that no cell below repeats, or words above numbers.
function yes = has_words(row, kinds, is_usual, is)
    below = row + 1:size(kinds, 2);
    has_numbers = any(kinds(:, below) >= is.whole, 2) & ~any(kinds(:, below) == is.text, 2);
    yes = any(is_usual(:, row) & ~any(is_usual(:, below), 2)) || ...
          any(kinds(:, row) == is.text & has_numbers);
end

% The first row has a scale, such as wavelengths, or the 0, 1, 2 with which pandas numbers columns.
function yes = has_scale(values, kinds, table, expected)
    is_number = kinds(:, 1) >= table.is.whole;
    scale = values(is_number, 1);
    counts = @(x) isequal(x, 0:numel(x) - 1);
    is_pandas = counts(scale') && numel(scale) >= 2;
    is_long = numel(scale) >= 4 && (all(diff(scale) > 0) || all(diff(scale) < 0));
    has_rows = size(values, 2) > 1;
    yes = has_rows && (is_long || (is_pandas && ~expected.is_old)) && ...
          stands_out(values(is_number, :), kinds(is_number, :), table.is);

    % It may number the rows too, below an empty corner.
    if has_rows && ~expected.is_old && kinds(1, 1) == table.is.blank
        yes = yes || (counts(scale') && counts(values(1, 2:end)));
    end

    % New files have a header of numbers if a fit's own had one.
    known = str2double(strrep(expected.names, ',', '.'));
    known = known(isfinite(known));
    if numel(known) >= 2
        yes = yes || (has_rows && isequal(scale(ismember(scale, known)), known(:)));
    elseif yes && ~isempty(expected.roles)
        yes = false;
        if is_pandas
            mpstensor.files.doubt('ambiguousData', ...
                                  ['the row 0, 1, ... at the top of %s is taken as data, since ' ...
                                   'the other samples had no such header'], table.file);
        end
    end
end

% Whether the other rows are unlike the first, which rises or falls.
function yes = stands_out(values, kinds, is)
    scale = values(:, 1);
    others = values(:, 2:end);
    are_even = @(rows) all(abs(diff(rows, 2, 1)) <= 0.05 * min(abs(diff(rows, 1, 1)), [], 1), 1);
    spread = max(others, [], 2) - min(others, [], 2);
    is_apart = size(others, 2) >= 3 && mean(abs(scale - mean(others, 2)) > 5 * spread) > 0.75;

    % They are of another size, have more digits, or take too many values to count by chance.
    sizes = median(abs(others), 2);
    is_other_size = mean(sizes > 5 * max(abs(scale)) | 5 * sizes < abs(scale)) > 0.75;
    is_finer = kinds(:, 2:end) > is.whole | kinds(:, 2:end) == is.text;
    if any(kinds(:, 1) ~= is.whole)
        has_digits = @(x) abs(100 * x - round(100 * x)) > 1e-6;
        is_finer = has_digits(others) & ~any(has_digits(scale));
    end
    is_rare = numel(scale) > 10 || (scale(1) == 0 && numel(scale) > 3 && ...
                                    numel(unique(others))^numel(scale) > 1e6);
    is_unlike = is_other_size || mean(any(is_finer, 1)) > 0.85 || is_rare;

    if numel(scale) > 2
        yes = (is_apart || (is_unlike && are_even(scale))) && mean(are_even(others)) < 0.25;
    else
        % A time and a signal may well start with 0, 1, and run on from there.
        start = values(:, 1:min(end, 4))';
        yes = is_unlike && size(start, 1) > 2 && ~any(are_even(start) & start(1, :) ~= start(2, :));
    end
end

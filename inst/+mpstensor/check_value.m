function value = check_value(name, value, kind)
    % MPSTENSOR.CHECK_VALUE  Refuse an argument that is not of the kind wanted.
    %
    %   value = mpstensor.check_value(name, value, kind)
    %
    % Numbers come back as a double row. The kinds are
    %   'flag'        true or false
    %   'count'       a whole number from 0; 'size', one from 1; 'sizes', several
    %   'modes'       as 'sizes', but mpstensor.parse_options gives 0 for [], which means no modes
    %   'fraction'    a number in [0, 1]; 'fractions', several
    %   'threshold'   a number in (0, 1]; 'thresholds', several
    %   'amount'      a number from 0, or Inf
    %   'positive'    a finite number above 0; 'positives', several
    %   'text'        a char row
    %   'columns'     a name or a number, or several of either
    %   'any'         anything
    %   {a, b, ...}   one of these words, in any letter case
    %   {{a, b, ...}} one or more of them; they come back as a cellstr
    %
    % Example:
    %   mpstensor.check_value('colour', 'RED', {'red', 'green'})
    %
    % See also mpstensor.parse_options.
    given = value;
    if iscell(kind)
        [value, good, wanted, given] = check_words(value, kind);
    elseif strcmp(kind, 'any')
        good = true;
    elseif strcmp(kind, 'text')
        good = ischar(value) && isrow(value);
        wanted = 'text';
    elseif strcmp(kind, 'columns')
        [~, is_numbers] = check_numbers(value, 'sizes');
        good = is_numbers || (ischar(value) && isrow(value)) || ...
               (iscellstr(value) && ~isempty(value));
        wanted = 'a name, or the names or numbers of columns';
    else
        [value, good, wanted] = check_numbers(value, kind);
    end
    if ~good
        error('mpstensor:option', '%s is %s; it must be %s', name, mpstensor.describe(given), ...
              wanted);
    end
end

% Of several words, `faulty` is the first that is not allowed.
function [value, good, wanted, faulty] = check_words(value, words)
    faulty = value;
    several = iscell(words{1});
    wanted = 'one of';
    if several
        words = words{1};
        wanted = 'one or more of';
    end
    listed = sprintf(' ''%s'',', words{:});
    wanted = [wanted, listed(1:end - 1)];

    if ischar(value)
        value = {value};
    end
    good = iscellstr(value) && ~isempty(value) && all(cellfun(@isrow, value(:))) && ...
           (several || isscalar(value));
    if ~good
        return
    end

    at = cellfun(@(word) max([find(strcmpi(word, words)), 0]), value(:)');
    good = all(at);
    if ~good
        faulty = value{find(~at, 1)};
    elseif several
        value = words(unique(at, 'stable'));
    else
        value = words{at};
    end
end

function [x, good, wanted] = check_numbers(value, kind)
    x = NaN;
    if (isnumeric(value) || islogical(value)) && isreal(value) && isvector(value)
        x = full(double(value(:)'));
    end

    whole = isfinite(x) & x == round(x);
    kinds = {'flag', x == 0 | x == 1, 'true or false'
             'count', whole & x >= 0, 'a whole number of at least 0'
             'size', whole & x >= 1, 'a whole number of at least 1'
             'sizes', whole & x >= 1, 'whole numbers of at least 1'
             'modes', whole & x >= 1, 'modes, or []'
             'fraction', x >= 0 & x <= 1, 'a number in [0, 1]'
             'fractions', x >= 0 & x <= 1, 'numbers in [0, 1]'
             'threshold', x > 0 & x <= 1, 'a number in (0, 1]'
             'thresholds', x > 0 & x <= 1, 'numbers in (0, 1]'
             'amount', x >= 0, 'a number of at least 0'
             'positive', x > 0 & x < Inf, 'a number above 0'
             'positives', x > 0 & x < Inf, 'numbers above 0'};
    [~, fits, wanted] = kinds{strcmp(kinds(:, 1), kind), :};
    good = all(fits) && ~isempty(x) && (isscalar(x) || kind(end) == 's');
end

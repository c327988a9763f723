function is_match = match_names(names, pattern)
    % Which of some valid names match a regular expression, in any letter case. A column.
    %
    % Given a cell, Octave compiles the pattern anew for each name, which takes longer than
    % decoding a small picture. So the names are searched as the lines of one text.
    lines = [names(:)'; repmat({newline()}, 1, numel(names))];
    text = ['', lines{:}];
    line_of = cumsum([1, text == newline()]);
    [starts, ends] = regexpi(text, pattern, 'start', 'end', 'lineanchors');

    is_match = false(numel(names), 1);
    if line_of(end) == numel(names) + 1 && isequal(line_of(starts), line_of(ends + 1))
        is_match(line_of(starts)) = true;
    else
        % A name or a match has a line break in it.
        is_match(:) = ~cellfun('isempty', regexpi(names, pattern, 'once'));
    end
end

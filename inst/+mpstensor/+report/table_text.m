function text = table_text(cells, name_count, notes, format)
    % A cellstr whose first row is its header, as a table in 'text', 'markdown' or 'latex'. The
    % first `name_count` columns stand to the left, and the rest to the right. The notes follow.
    % For Markdown and LaTeX, all must have been escaped.
    letters = cellfun(@(text) nnz(text < 128 | text >= 192), cells); % not bytes, in UTF-8
    padding = arrayfun(@(count) {blanks(count)}, max(letters, [], 1) - letters);
    is_name = 1:size(cells, 2) <= name_count;
    cells(:, is_name) = strcat(cells(:, is_name), padding(:, is_name));
    cells(:, ~is_name) = strcat(padding(:, ~is_name), cells(:, ~is_name));
    joined = @(start, between, finish) ...
        cellfun(@(row) {deblank([start, strjoin(row, between), finish])}, num2cell(cells, 2));

    switch format
        case 'text'
            lines = [joined('  ', '  ', ''); notes(:)];
        case 'markdown'
            rows = joined('| ', ' | ', ' |');
            rule = [repmat('|---', 1, name_count), repmat('|--:', 1, nnz(~is_name)), '|'];
            lines = [rows(1); {rule}; rows(2:end); {''}; notes(:)];
        case 'latex'
            rows = joined('', ' & ', ' \\');
            columns = [repmat('l', 1, name_count), repmat('r', 1, nnz(~is_name))];
            lines = [{['\begin{tabular}{' columns '}']; '\hline'}; rows(1); {'\hline'}; rows(2:end)
                     {'\hline'; '\end{tabular}'; '\par\smallskip{\footnotesize'}
                     notes(:); {'\par}'}];
    end
    text = [strjoin(lines', newline()), newline()];
end

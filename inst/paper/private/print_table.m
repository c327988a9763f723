function print_table(title, rows, text_columns, notes)
    % Prints a cellstr in aligned columns: the first `text_columns` to the left, the others right.
    % Each distinct note follows once.
    letters = cellfun(@(text) nnz(text < 128 | text >= 192), rows); % not bytes, in UTF-8
    padding = max(letters, [], 1) - letters;
    fprintf('\n%s\n', title);
    for i = 1:size(rows, 1)
        line = '';
        for j = 1:size(rows, 2)
            before = padding(i, j) * (j > text_columns);
            line = [line, blanks(2 + before), rows{i, j}, blanks(padding(i, j) - before)];
        end
        fprintf('%s\n', deblank(line));
    end
    notes = notes(~cellfun('isempty', notes));
    if ~isempty(notes)
        notes = unique(notes, 'stable');
        fprintf('%s\n', notes{:});
    end
end

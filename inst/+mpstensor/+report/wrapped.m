function rows = wrapped(title, pieces, gap)
    % Rows for tensor_summary with some pieces of text, as many to a row as fit. One text is
    % cut into its words.
    if ischar(pieces)
        % strsplit would refuse a file's name that is not UTF-8.
        ends = [0, find(pieces == ' '), numel(pieces) + 1];
        pieces = arrayfun(@(i) {pieces(ends(i) + 1:ends(i + 1) - 1)}, 1:numel(ends) - 1);
        gap = ' ';
    end
    rows = {title, pieces{1}};
    for piece = pieces(2:end)
        if numel(rows{end, 2}) + numel(gap) + numel(piece{1}) <= 76
            rows{end, 2} = [rows{end, 2}, gap, piece{1}];
        else
            rows{end, 2} = [rows{end, 2}, strtrim(gap)];
            rows(end + 1, :) = {'', piece{1}};
        end
    end
end

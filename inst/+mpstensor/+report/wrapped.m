function rows = wrapped(title, pieces, gap)
    % Rows for tensor_summary with some pieces of text, as many to a row as fit.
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

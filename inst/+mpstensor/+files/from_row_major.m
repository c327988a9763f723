function array = from_row_major(values, sizes)
    % An array of these sizes, from values whose last index runs fastest. One size gives a column.
    if numel(sizes) < 2
        array = values(:);
    else
        array = permute(reshape(values, sizes(end:-1:1)), numel(sizes):-1:1);
    end
end

function bytes = read_text(file)
    % A text file's bytes with no byte order mark, and in UTF-8 if they were in UTF-16.
    bytes = mpstensor.files.read_file(file);
    start = double(bytes(1:min(200, end)));
    zeros_at = @(first) mean(start(first:2:end) == 0);
    is_wide = numel(bytes) >= 2 && ...
              (isequal(sort(start(1:2)), [254; 255]) || max(zeros_at(1), zeros_at(2)) > 0.5);
    if is_wide && mod(numel(bytes), 2) == 0
        order = 'UTF-16LE';
        if start(1) == 254 || (start(1) ~= 255 && zeros_at(1) > zeros_at(2))
            order = 'UTF-16BE';
        end
        try
            bytes = uint8(native2unicode(bytes', order))';
        catch
            mpstensor.files.refuse(file, 'it starts as UTF-16 does, but is damaged');
        end
    end
    if numel(bytes) >= 3 && isequal(bytes(1:3), uint8([239; 187; 191]))
        bytes = bytes(4:end);
    end

    % DOS ended its texts with a mark of its own.
    if ~isempty(bytes) && bytes(end) == 26
        bytes(end) = [];
    end
    if ~all(bytes)
        mpstensor.files.refuse(file, 'it is no text. If it is a workbook, save it as CSV');
    end
end

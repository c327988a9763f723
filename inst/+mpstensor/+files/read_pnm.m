function image = read_pnm(bytes, file)
    % A PGM or PPM file, as text or as bytes. imread gives black for one with few levels.
    %
    % Up to 255 levels are spread over a byte's range. More keep their values, as measurements.
    head = char(bytes(1:min(end, 65536))');
    head(head > 126) = '?';
    gap = '(?:\s|#[^\r\n]*+[\r\n])++';
    [found, start] = regexp(head, ...
                            ['^P(\d)' gap '(\d+)' gap '(\d+)' gap '(\d+)(?:#[^\r\n]*+)?\s'], ...
                            'tokens', 'end', 'once');
    numbers = str2double(found);
    if isempty(found) || any(numbers == 0) || numbers(4) > 65535
        mpstensor.files.refuse(file, 'its header is damaged');
    end
    [kind, width, height, top] = deal(numbers(1), numbers(2), numbers(3), numbers(4));

    if any(kind == [3, 6])
        channels = 3;
    else
        channels = 1;
    end
    count = channels * width * height;
    if kind <= 3
        text = char(min(bytes(start + 1:end), 126)');
        values = sscanf(regexprep(text, '#[^\r\n]*', ''), '%d');
        values = mpstensor.files.slice(values, 0, count, file);
    else
        % A first pixel may look like the start of a comment, so only the file's size can tell.
        comment = regexp(head(start + 1:end), '^\s*#[^\r\n]*\r?\n', 'end', 'once');
        if start + comment + count * (1 + (top > 255)) == numel(bytes)
            start = start + comment;
        end
        values = mpstensor.files.integers(bytes, start, 1 + (top > 255), count, true, file);
    end

    values = permute(reshape(values, channels, width, height), [3, 2, 1]);
    if top > 255
        image = uint16(values);
    else
        image = uint8(values * 255 / top);
    end
    if top < 255
        mpstensor.files.note(file, 'levels from 0 to %d were spread over 0 to 255', top);
    end
end

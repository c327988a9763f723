function contents = read_ts(file, expected)
    % A .ts file of the UEA archive. Lines that start with @ describe it. After @data, each line is
    % a sample: its channels, and then any label, with colons between them and commas within.
    bytes = mpstensor.files.read_text(file);
    head = char(min(bytes(1:min(end, 1e6)), 126)');
    start = regexpi(head, '(^|[\r\n])\s*@data', 'end', 'once');
    says = @(pattern) ~isempty(regexpi(head(1:start), ['(^|[\r\n])\s*@' pattern], 'once'));
    if isempty(start)
        mpstensor.files.refuse(file, ...
                               ['it has no line @data, as the .ts files of the UEA archive ' ...
                                'have. If it is a video, unpack its frames with ffmpeg']);
    elseif says('timeStamps\s+true')
        mpstensor.files.refuse(file, 'its values have time stamps, which are not read');
    end
    earlier_lines = nnz(head(1:start) == newline());
    body = bytes(start + 1:end);

    % Each channel becomes a record of its own.
    samples = mpstensor_core('table', 'records', body, ':');
    lines = earlier_lines + samples(1, :);
    has_labels = says('(class|target)Label\s+true');
    if isempty(samples)
        mpstensor.files.refuse(file, 'it has no samples');
    end
    field_count = mode(samples(3, :));
    odd = find(samples(2, :) ~= field_count | samples(3, :) ~= field_count | ...
               field_count <= has_labels, 1);
    if ~isempty(odd)
        mpstensor.files.refuse(file, ...
                               ['line %d has another number of channels than the others, or ' ...
                                'is cut short'], lines(odd));
    end
    labels = mpstensor_core('table', 'texts', body, ':', field_count, field_count, numel(lines))';
    body(body == ':') = newline();
    channels = mpstensor_core('table', 'records', body, ',');
    if size(channels, 2) ~= field_count * numel(lines)
        mpstensor.files.refuse(file, 'a channel of one of its samples is empty');
    end
    mpstensor.files.check_swelling(9 * max(channels(2, :)) * size(channels, 2), numel(bytes), ...
                                   [], file);
    [values, kinds] = mpstensor_core('table', 'values', body, ',', max([channels(2, :), 1]), ...
                                     size(channels, 2));

    own = 1:field_count - has_labels;
    values = reshape(values, [], field_count, numel(lines));
    kinds = reshape(kinds, size(values));
    text_kind = 2;
    odd = find(any(any(kinds(:, own, :) == text_kind, 1), 2), 1);
    if ~isempty(odd)
        mpstensor.files.refuse(file, 'line %d holds something that is no number', lines(odd));
    end

    lengths = reshape(channels(3, :), field_count, []);
    if ~has_labels && field_count > 1 && all(lengths(end, :) == 1) && any(lengths(1, :) > 1)
        mpstensor.files.refuse(file, 'its lines end with a label, but it lacks @classLabel true');
    end

    % A final gap is a step. But NaN may pad series of several lengths to one.
    lengths = max(lengths(own, :), [], 1);
    is_padded = all(lengths == lengths(1)) && ~says('equalLength\s+true') && ~any(body == '?');
    series = num2cell(permute(values(:, own, :), [2, 1, 3]), [1, 2]);
    if is_padded || expected.is_old
        X = mpstensor.files.without_padding(series);
    else
        X = mpstensor.files.without_padding(series, lengths);
    end
    contents = struct('X', {X}, 'columns', {{}}, 'table', [], 'labels', [], 'groups', [], ...
                      'names', [], 'sample_order', 1 + (numel(own) > 1));

    if has_labels
        mpstensor.files.note(file, 'the labels are at the end of each line, as its tags say');
        contents.labels = labels;
        numbers = reshape(values(1, end, :), [], 1);
        if all(isfinite(numbers)) && says('targetLabel\s+true')
            contents.labels = numbers;
        elseif all(isfinite(numbers))
            contents.labels = mpstensor.files.as_codes(numbers, cellfun('length', labels), ...
                                                       @() labels);
        end
    end
end

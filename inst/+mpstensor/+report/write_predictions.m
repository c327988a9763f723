function write_predictions(file, names, predicted, scores, fit)
    % Writes a CSV file with a row a sample: its name, and its label and scores, or its values and
    % any bounds. With no `names`, samples are numbered.
    count = size(predicted, 1);
    as_fields = @mpstensor.internal.csv_fields;
    if isempty(names)
        header = {'sample'};
        fields = mpstensor.data.label_names((1:count)');
    else
        header = {'file'};
        fields = as_fields(names(:));
    end

    if ~fit.task.has_classes
        endings = {''};
        if size(predicted, 2) > 1
            endings = arrayfun(@(t) {sprintf('_%d', t)}, 1:size(predicted, 2));
        end
        header = [header, strcat('value', endings)];
        if ~isempty(scores)
            header = [header, strcat('low', endings), strcat('high', endings)];
        end
        numbers = [predicted, scores(:, :)];
    else
        header = [header, {'label'}, strcat({'score_'}, in_full(fit.classes)')];
        labels = in_full(predicted);
        if ischar(predicted) || iscell(predicted)
            labels = as_fields(labels);
        end
        fields = [fields, labels(1:count, :)];
        numbers = scores;
    end

    cells = [fields, reshape(in_full(numbers), size(numbers))]';
    line = [strjoin(repmat({'%s'}, 1, size(cells, 1)), ','), '\n'];
    text = [strjoin(as_fields(header), ','), newline(), ...
            sprintf(line(1:end * (count > 0)), cells{:})];

    % Without this mark, Excel takes accents for those of Windows' own code page.
    if any(text > 127)
        text = [char([239, 187, 191]), text];
    end
    mpstensor.write_file(file, text);
end

% A cellstr column, in which a number has the fewest digits from 15 up that give it back.
function texts = in_full(values)
    if ~isfloat(values) || isempty(values)
        texts = mpstensor.data.label_names(values);
        return
    end
    values = values(:);
    texts = cell(size(values));
    is_left = true(size(values));
    for digits = 15:17
        text = sprintf(sprintf('%%-24.%dg\n', digits), values(is_left));
        fields = reshape(text, [], nnz(is_left))';
        texts(is_left) = cellstr(fields(:, 1:end - 1));
        is_left(is_left) = cast(sscanf(text, '%f'), class(values)) ~= values(is_left);
        if ~any(is_left)
            return
        end
    end
end

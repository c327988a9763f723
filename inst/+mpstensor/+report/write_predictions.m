function write_predictions(file, names, predicted, scores, classes)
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

    if isempty(classes)
        header = [header, value_names(size(predicted, 2), ~isempty(scores))];
        numbers = [predicted, scores(:, :)];
    else
        header = [header, {'label'}, strcat({'score_'}, mpstensor.data.label_names(classes)')];
        labels = mpstensor.data.label_names(predicted);
        if ischar(predicted) || iscell(predicted)
            labels = as_fields(labels);
        end
        fields = [fields, labels(1:count, :)];
        numbers = scores;
    end

    cells = [fields, num2cell(numbers)]';
    line = [strjoin([repmat({'%s'}, 1, size(fields, 2)), ...
                     repmat({'%.10g'}, 1, size(numbers, 2))], ','), '\n'];
    text = [strjoin(as_fields(header), ','), newline(), ...
            sprintf(line(1:end * (count > 0)), cells{:})];

    % Without this mark, Excel takes accents for those of Windows' own code page.
    if any(text > 127)
        text = [char([239, 187, 191]), text];
    end
    mpstensor.write_file(file, text);
end

function names = value_names(target_count, has_bounds)
    endings = {''};
    if target_count > 1
        endings = arrayfun(@(t) {sprintf('_%d', t)}, 1:target_count);
    end
    names = strcat('value', endings);
    if has_bounds
        names = [names, strcat('low', endings), strcat('high', endings)];
    end
end

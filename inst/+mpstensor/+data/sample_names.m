function names = sample_names(origin, rows)
    % What to call some samples in a message: their files, or else their numbers. A cellstr column.
    numbers = rows(:);
    if ~isempty(origin.numbers)
        numbers = origin.numbers(numbers);
    end
    names = arrayfun(@(k) sprintf('sample %d', k), numbers, 'UniformOutput', false);

    if isempty(origin.files)
        return
    end
    for i = 1:numel(rows)
        file = origin.files{rows(i)};
        neighbours = setdiff(max(rows(i) - 1, 1):min(rows(i) + 1, numel(origin.files)), rows(i));
        if any(strcmp(origin.files(neighbours), file))
            names{i} = sprintf('%s (in %s)', names{i}, file);
        else
            names{i} = file;
        end
    end
end

function subset = subset(dataset, rows)
    % Some samples of a dataset, as a dataset in memory. `rows` is a sorted column. Under MPI every
    % process gets all of them.
    subset = dataset;
    if dataset.is_in_memory && numel(rows) == numel(dataset.index)
        return
    elseif dataset.is_in_memory
        subset.X = mpstensor.data.take(dataset.X, dataset.sample_size, rows);
    else
        subset.X = mpstensor.data.gather(dataset.stream, dataset.sample_size, rows);
    end
    subset.is_in_memory = true;
    subset.stream = mpstensor.data.stream_of_samples(subset.X, dataset.sample_size);
    subset.truth = dataset.truth(rows, :);
    subset.index = dataset.index(rows);
    subset.group = dataset.group(rows, :);
    subset.prints = dataset.prints(rows);
    subset.split = [];
    if ~isempty(dataset.input.windows)
        subset.input.windows.centres = dataset.input.windows.centres(rows, :);
    end

    % Each sample keeps its name.
    subset.origin = mpstensor.data.blank_origin();
    subset.origin.numbers = rows;
    if ~isempty(dataset.origin.numbers)
        subset.origin.numbers = dataset.origin.numbers(rows);
    end
    if ~isempty(dataset.origin.files)
        subset.origin.files = dataset.origin.files(rows);
    end
end

function dataset = dataset(X, sample_dim, allows_gaps, is_distributed)
    % A dataset is checked samples with their labels or targets, groups and origin. This one has no
    % labels yet. X is an array, a cell of sequences or a tensor_source.
    dataset.X = X; % this process's samples; an array has them last
    dataset.sample_size = [];
    dataset.is_in_memory = ~isstruct(X) && ~is_distributed;
    dataset.stream = []; % the same in blocks; see mpstensor.data.stream_of_samples

    % What a fit must remember of how its samples came.
    dataset.input = struct('sample_dim', sample_dim, 'time_mode', [], 'reading', [], ...
                           'filler', [], 'stored_dim', [], 'windows', []);
    if mpstensor.data.is_windows(X)
        dataset.input.windows = rmfield(X.windows, {'array', 'zero_count'});
    end

    % These have a row for each sample of every process. The task sets the first four.
    dataset.truth = []; % class numbers, or targets
    dataset.index = []; % class numbers, or the numbers of slices of similar targets
    dataset.classes = []; % a row for each class
    dataset.output_count = 0; % the classes, or the targets of a sample
    dataset.task = [];
    dataset.group = []; % group numbers, or no columns
    dataset.prints = []; % see mpstensor.data.sample_prints
    dataset.origin = mpstensor.data.blank_origin();
    dataset.split = []; % see mpstensor.search.assign_folds

    % This process's samples. Under MPI it may have none.
    if mpstensor.data.is_source(X)
        dataset = survey_source(dataset, X, allows_gaps);
    elseif iscell(X)
        [dataset.X, dataset.sample_size, dataset.input.time_mode] = ...
            mpstensor.data.read_sequences(X, allows_gaps);
    elseif ~(is_distributed && isnumeric(X) && isempty(X))
        [dataset.X, dataset.sample_size] = mpstensor.data.training_samples(X, sample_dim, ...
                                                                           allows_gaps);
        if sample_dim > numel(dataset.sample_size)
            dataset.input.sample_dim = [];
        end
    end
    if isempty(dataset.stream)
        dataset.stream = mpstensor.data.stream_of_samples(dataset.X, dataset.sample_size);
    end

    if is_distributed
        dataset = among_processes(dataset);
    end
    if dataset.stream.count == 0
        error('mpstensor:emptyData', 'there are no training samples; at least one is needed');
    end
    dataset.input.sample_size = dataset.sample_size;
end

% One pass counts the batches' samples, and checks them.
function dataset = survey_source(dataset, source, allows_gaps)
    sample_dim = mpstensor.data.source_sample_dim(source, dataset.input.sample_dim);
    [~, sample_size] = mpstensor.data.open_source(source, max([sample_dim, 0]), true);
    dataset.sample_size = sample_size;
    if sample_dim <= numel(sample_size)
        dataset.input.stored_dim = sample_dim;
    end

    read = @(b) mpstensor.data.samples_of_size(mpstensor.data.read_batch(source, b), ...
                                               sample_size, ...
                                               sample_dim, mpstensor.data.batch_name(source, b));
    sizes = zeros(1, source.batch_count * ~isempty(sample_size));
    prints = zeros(size(sizes));
    sample_prints = cell(size(sizes));
    for b = 1:numel(sizes)
        batch = read(b);
        mpstensor.data.check_finite(batch, numel(sample_size) + 1, allows_gaps, sum(sizes));
        sizes(b) = numel(batch) / prod(sample_size);
        prints(b) = mpstensor.data.array_print(batch);
        sample_prints{b} = mpstensor.data.sample_prints(batch, sample_size);
    end
    dataset.prints = cat(1, zeros(0, 1), sample_prints{:});

    last = containers.Map({'number', 'batch'}, {0, []});
    read_again = @(b) recall(last, read, prints, source, b);
    dataset.stream = mpstensor.data.stream_of_samples(read_again, sample_size, sizes);
    dataset.stream.memory = min(source.memory, 1.5e8);
end

% A batch has several blocks, so the last one that was read is remembered.
function batch = recall(last, read, prints, source, b)
    if last('number') ~= b
        last('number') = 0;
        last('batch') = [];
        last('batch') = read(b);
        if mpstensor.data.array_print(last('batch')) ~= prints(b)
            error('mpstensor:sourceChanged', '%s is not what it was in an earlier pass', ...
                  mpstensor.data.batch_name(source, b));
        end
        last('number') = b;
    end
    batch = last('batch');
end

% The processes agree on a sample's size, and number their samples in the order of their ranks.
function dataset = among_processes(dataset)
    if iscell(dataset.X)
        error('mpstensor:optionConflict', ...
              '''Distributed'' takes arrays and sources, not a cell of sequences');
    end
    own_size = dataset.sample_size(dataset.stream.count > 0, :);
    sizes = unique(mpstensor.internal.stack_processes(own_size), 'rows');
    if size(sizes, 1) > 1
        error('mpstensor:sampleSize', 'one process has samples of %s, and another of %s', ...
              mpstensor.size_text(sizes(1, :)), mpstensor.size_text(sizes(2, :)));
    end
    dataset.sample_size = sizes;

    [counts, rank] = mpstensor.internal.stack_processes(dataset.stream.count);
    dataset.stream.count = sum(counts);
    dataset.stream.is_distributed = true;
    dataset.stream.rows = cellfun(@(rows) sum(counts(1:rank)) + rows, dataset.stream.rows, ...
                                  'UniformOutput', false);
end

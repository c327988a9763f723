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

    [dataset, place] = read_own(dataset, sample_dim, allows_gaps, is_distributed);
    place.count = sum(place.batch_sizes);
    place.earlier = 0;
    place.is_distributed = is_distributed;
    if is_distributed
        [dataset.sample_size, place] = agree_on_samples(dataset, place);
    end
    if place.count == 0
        error('mpstensor:emptyData', 'there are no training samples; at least one is needed');
    end
    dataset.input.sample_size = dataset.sample_size;
    dataset.stream = mpstensor.data.stream_of_samples(dataset.X, dataset.sample_size, place);
end

function [dataset, place] = read_own(dataset, sample_dim, allows_gaps, is_distributed)
    X = dataset.X;
    if mpstensor.data.is_source(X)
        sample_dim = mpstensor.data.source_sample_dim(X, sample_dim);
        [dataset.sample_size, place, dataset.prints] = survey_source(X, sample_dim, allows_gaps);
        if sample_dim <= numel(dataset.sample_size)
            dataset.input.stored_dim = sample_dim;
        end
    elseif iscell(X)
        [dataset.X, dataset.sample_size, dataset.input.time_mode] = ...
            mpstensor.data.read_sequences(X, allows_gaps);
        place.batch_sizes = numel(X);
    elseif is_distributed && isnumeric(X) && isempty(X)
        place.batch_sizes = 0;
    else
        [dataset.X, dataset.sample_size] = mpstensor.data.training_samples(X, sample_dim, ...
                                                                           allows_gaps);
        if sample_dim > numel(dataset.sample_size)
            dataset.input.sample_dim = [];
        end
        place.batch_sizes = numel(X) / prod(dataset.sample_size);
    end
end

% One pass counts the batches' samples, and checks them.
function [sample_size, place, sample_prints] = survey_source(source, sample_dim, allows_gaps)
    [~, sample_size] = mpstensor.data.open_source(source, max([sample_dim, 0]), true);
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
    sample_prints = cat(1, zeros(0, 1), sample_prints{:});
    place.batch_sizes = sizes;
    place.read_batch = @(b) unchanged(read(b), prints(b), source, b);
end

function batch = unchanged(batch, print, source, b)
    if mpstensor.data.array_print(batch) ~= print
        error('mpstensor:sourceChanged', '%s is not what it was in an earlier pass', ...
              mpstensor.data.batch_name(source, b));
    end
end

function [sample_size, place] = agree_on_samples(dataset, place)
    if iscell(dataset.X)
        error('mpstensor:optionConflict', ...
              '''Distributed'' takes arrays and sources, not a cell of sequences');
    end
    own_size = dataset.sample_size(place.count > 0, :);
    sizes = unique(mpstensor.internal.stack_processes(own_size), 'rows');
    if size(sizes, 1) > 1
        error('mpstensor:sampleSize', 'one process has samples of %s, and another of %s', ...
              mpstensor.size_text(sizes(1, :)), mpstensor.size_text(sizes(2, :)));
    end
    sample_size = sizes;

    [counts, rank] = mpstensor.internal.stack_processes(place.count);
    place.count = sum(counts);
    place.earlier = sum(counts(1:rank));
end

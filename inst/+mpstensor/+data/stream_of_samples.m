function stream = stream_of_samples(X, sample_size, place)
    % Training samples as a stream of blocks: from an array, a cell of sequences or a tensor_source.
    %
    % A stream has
    %   rows            For each block, its samples' numbers among those of all processes.
    %   read(i)         Block i. Blocks of features have a row a sample.
    %   count           The samples of all processes.
    %   is_distributed  Whether there are other processes.
    %   memory          The bytes in which blocks may be kept.
    % `place` has count, is_distributed, `earlier` (the samples of the processes before this one),
    % and for a source `batch_sizes` and `read_batch`. It may be left out for samples in memory.
    if nargin < 3
        place = struct('count', mpstensor.data.count_of(X, sample_size), 'earlier', 0, ...
                       'is_distributed', false);
    end
    stream = struct('count', place.count, 'is_distributed', place.is_distributed, 'memory', 4e8);
    if isstruct(X)
        stream.memory = min(X.memory, 1.5e8);
        batch_sizes = place.batch_sizes;
        last = containers.Map({'number', 'batch'}, {0, []});
        read_batch = @(b) recall(last, place.read_batch, b);
    else
        batch_sizes = mpstensor.data.count_of(X, sample_size);
        read_batch = @(~) X;
    end

    % A block is part of one batch, and small enough to be lifted at once.
    least_lifted_size = 4096;
    batch_of = [];
    within = {};
    for b = 1:numel(batch_sizes)
        blocks = mpstensor.data.blocks(batch_sizes(b), max(prod(sample_size), least_lifted_size));
        within = [within, blocks];
        batch_of = [batch_of, repmat(b, size(blocks))];
    end

    earlier = place.earlier + cumsum([0, batch_sizes]);
    stream.rows = arrayfun(@(i) earlier(batch_of(i)) + within{i}', 1:numel(within), ...
                           'UniformOutput', false);
    stream.read = @(i) mpstensor.data.take(read_batch(batch_of(i)), sample_size, within{i});
end

% A batch has several blocks, so the last one that was read is remembered.
function batch = recall(last, read_batch, b)
    if last('number') ~= b
        last('number') = 0;
        last('batch') = [];
        last('batch') = read_batch(b);
        last('number') = b;
    end
    batch = last('batch');
end

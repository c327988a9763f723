function stream = stream_of_samples(X, sample_size, batch_sizes)
    % Training samples as a stream of blocks. X is an array or a cell of sequences, or else a
    % function that gives batch b, which has batch_sizes(b) samples.
    %
    % A stream has
    %   rows            For each block, its samples' numbers among those of all processes.
    %   read(i)         Block i. Blocks of features have a row a sample.
    %   count           The samples of all processes.
    %   is_distributed  Whether there are other processes.
    %   memory          The bytes in which blocks may be kept.
    read_batch = X;
    if nargin < 3
        read_batch = @(~) X;
        batch_sizes = mpstensor.data.count_of(X, sample_size);
    end
    stream = struct('count', sum(batch_sizes), 'is_distributed', false, 'memory', 4e8);

    % A block is part of one batch, and small enough to be lifted at once.
    least_lifted_size = 4096;
    batch_of = [];
    within = {};
    for b = 1:numel(batch_sizes)
        blocks = mpstensor.data.blocks(batch_sizes(b), max(prod(sample_size), least_lifted_size));
        within = [within, blocks];
        batch_of = [batch_of, repmat(b, size(blocks))];
    end

    earlier = cumsum([0, batch_sizes]);
    stream.rows = arrayfun(@(i) earlier(batch_of(i)) + within{i}', 1:numel(within), ...
                           'UniformOutput', false);
    stream.read = @(i) mpstensor.data.take(read_batch(batch_of(i)), sample_size, within{i});
end

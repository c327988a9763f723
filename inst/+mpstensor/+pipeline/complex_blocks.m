function blocks = complex_blocks(X, sample_size, sample_dim)
    % Checked complex samples of an array or a source, as doubles and a few at a time. `blocks` has
    % their `count`, `rows` as a stream has, and read(i).
    if mpstensor.data.is_source(X)
        X.sample_dim = mpstensor.data.source_sample_dim(X, sample_dim);
        X.sample_size = sample_size;
        dataset = mpstensor.data.dataset(mpstensor.data.as_parts(X), [], false, false);
        blocks = dataset.stream;
        blocks.read = @(i) from_parts(dataset.stream.read(i), sample_size);
        return
    end

    X = mpstensor.data.samples_of_size(X, sample_size, sample_dim, 'X', true);
    mpstensor.data.check_finite(X, numel(sample_size) + 1);
    blocks = mpstensor.data.stream_of_samples(X, sample_size);
    read = blocks.read;
    blocks.read = @(i) double(read(i));
end

function X = from_parts(parts, sample_size)
    X = reshape(complex(double(parts(1, :)), double(parts(2, :))), ...
                [sample_size, numel(parts) / 2 / prod(sample_size)]);
end

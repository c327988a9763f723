function dataset = with_mirrored_copies(dataset)
    % A dataset of pictures, followed by each one's mirror image. A copy has its original's fold,
    % and is never held out.
    order = mpstensor.data.picture_layout(dataset.sample_size);
    mirror = @(X) flip(X, order(2));
    count = numel(dataset.index);
    for name = {'truth', 'index', 'group', 'prints'}
        dataset.(name{1}) = repmat(dataset.(name{1}), 2, 1);
    end
    dataset.origin = mpstensor.data.blank_origin();
    if ~isempty(dataset.split)
        dataset.split.fold = repmat(dataset.split.fold, 2, 1);
        dataset.split.is_held = [dataset.split.is_held; false(count, 1)];
    end

    if dataset.is_in_memory
        dataset.X = cat(numel(dataset.sample_size) + 1, dataset.X, mirror(dataset.X));
        dataset.stream = mpstensor.data.stream_of_samples(dataset.X, dataset.sample_size);
        return
    end
    stream = dataset.stream;
    dataset.stream.count = 2 * count;
    dataset.stream.rows = [stream.rows, ...
                           cellfun(@(rows) rows + count, stream.rows, 'UniformOutput', false)];
    dataset.stream.read = @(i) read_either(stream, mirror, i);
end

function block = read_either(stream, mirror, i)
    if i <= numel(stream.rows)
        block = stream.read(i);
    else
        block = mirror(stream.read(i - numel(stream.rows)));
    end
end

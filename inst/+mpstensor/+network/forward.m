function views = forward(network, pictures, layers, cells)
    % What some layers of a network make of pictures, which are height x width x 1 or 3 x count,
    % from 0 to 1. `views` is channel x (1 + cells^2) x layer x picture, in singles: the class
    % token, and then the mean token of each of cells x cells parts of the picture, by columns.
    colour_mean = single(cat(3, 0.485, 0.456, 0.406)); % those of ImageNet
    colour_deviation = single(cat(3, 0.229, 0.224, 0.225));
    config = network.record.config;
    [patch, across] = deal(config.patch, config.side / config.patch);
    count = size(pictures, 4);

    % A row for each patch. Both the patches and their pixels go row by row.
    pictures = mpstensor.resize_image(single(pictures), [config.side, config.side]);
    pictures = (pictures - colour_mean) ./ colour_deviation;
    patches = permute(reshape(pictures, patch, across, patch, across, 3, count), ...
                      [4, 2, 3, 1, 5, 6]);
    patches = reshape(patches, across^2, [], count);
    patches = [zeros(1, size(patches, 2), count, 'single'); patches];

    tokens = mpstensor_core('network', network, patches, layers);
    if ~all(isfinite(tokens(:)))
        mpstensor.network.refuse(network.record.name, 'its weights give NaN or Inf');
    end

    % Cell (i, j) is column i + cells * (j - 1) of the pooling.
    shares = mpstensor.algebra.area_weights(across, cells);
    by_rows = reshape(1:cells^2, cells, cells)';
    pooling = kron(shares, shares);
    plan = struct('sample_size', [1 + across^2, config.channels], ...
                  'factors', {{blkdiag(1, pooling(:, by_rows(:))), []}});
    tokens = reshape(tokens, [plan.sample_size, numel(layers) * count]);
    pooled = single(mpstensor_core('modes', plan, tokens)) .* network.scale + network.shift;
    views = reshape(permute(pooled, [2, 1, 3]), config.channels, [], numel(layers), count);
end

function [folder, model] = tiny_network(folder, varargin)
    % Writes a small untrained DINOv2 model into a folder, as the transformers library would. The
    % pairs change its config.json. Its bytes are the same on every machine, since fixtures hold
    % their checksum. `model` has its `config`, and a map from each name to its `arrays`.
    config = struct('model_type', 'dinov2', 'num_hidden_layers', 4, 'hidden_size', 12, ...
                    'num_attention_heads', 2, 'mlp_ratio', 3, 'layer_norm_eps', 1e-6, ...
                    'patch_size', 4, 'image_size', 20);
    for i = 1:2:numel(varargin)
        config.(varargin{i}) = varargin{i + 1};
    end
    model = struct('config', config, 'arrays', containers.Map());

    entries = {};
    bytes = zeros(1, 0, 'uint8');
    for row = shapes_of(config)'
        [name, shape] = row{:};
        values = made_up(numel(bytes) / 4 + (1:prod(shape)), shape);
        entries{end + 1} = sprintf('"%s":{"dtype":"F32","shape":%s,"data_offsets":[%d,%d]}', ...
                                   name, jsonencode(num2cell(shape)), numel(bytes), ...
                                   numel(bytes) + 4 * numel(values));
        bytes = [bytes, typecast(single(values), 'uint8')];

        % The file has the last index fastest.
        modes = [numel(shape):-1:1, numel(shape) + 1];
        model.arrays(name) = permute(reshape(values, [flip(shape), 1]), modes);
    end

    table = uint8(['{' strjoin(entries, ',') '}']);
    mpstensor.write_file([folder '/model.safetensors'], ...
                         [typecast(uint64(numel(table)), 'uint8'), table, bytes]);
    mpstensor.write_file([folder '/config.json'], jsonencode(config));
end

% Whole-number arithmetic, and a scale that is a power of two, leave nothing to rounding.
function values = made_up(places, shape)
    values = mod(mod(places.^2, 65521) * 7919 + places * 104729, 509) - 254;
    values = values / 2^(7 + round(log2(prod(shape(2:end))) / 2));
end

function rows = shapes_of(config)
    [channels, patch] = deal(config.hidden_size, config.patch_size);
    hidden = channels * config.mlp_ratio;
    rows = [{'embeddings.cls_token', [1, 1, channels]
             'embeddings.position_embeddings', [1, 1 + (config.image_size / patch)^2, channels]}
            pair('embeddings.patch_embeddings.projection', [channels, 3, patch, patch])
            pair('layernorm', channels)];
    for k = 0:config.num_hidden_layers - 1
        layer = [pair('norm1', channels); pair('norm2', channels)
                 pair('attention.attention.query', [channels, channels])
                 pair('attention.attention.key', [channels, channels])
                 pair('attention.attention.value', [channels, channels])
                 pair('attention.output.dense', [channels, channels])
                 pair('mlp.fc1', [hidden, channels]); pair('mlp.fc2', [channels, hidden])
                 {'layer_scale1.lambda1', channels; 'layer_scale2.lambda1', channels}];
        layer(:, 1) = strcat(sprintf('encoder.layer.%d.', k), layer(:, 1));
        rows = [rows; layer];
    end
end

function rows = pair(name, shape)
    rows = {[name '.weight'], shape; [name '.bias'], shape(1)};
end

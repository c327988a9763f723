function network = read(folder)
    % The DINOv2 model in a folder, as the transformers library saves it, made ready for the core:
    %   record          What a lift keeps: `name`, `checksum` (of the weights) and `config`.
    %   embed           The map from a patch to its token. A map is [W; b], and gives x * W + b.
    %   positions       What is added to each token. The class token is the first.
    %   layers          A column of four maps for each; see src/core/network/transformer.h.
    %   scale, shift    Those of the last normalisation.
    for name = {'config.json', 'model.safetensors'}
        if ~isfile([folder '/' name{1}])
            mpstensor.network.refuse(folder, 'a network''s folder must hold %s', name{1});
        end
    end
    config = read_config([folder '/config.json']);
    [array_of, checksum] = mpstensor.network.open_safetensors([folder '/model.safetensors']);
    network.record = struct('name', folder, 'checksum', checksum, 'config', config);
    network.heads = config.heads;
    network.epsilon = single(config.epsilon);
    channels = config.channels;

    % The class token is a blank patch, so it must lose the bias that the patches get.
    network.embed = map_of(array_of, 'embeddings.patch_embeddings.projection', ...
                           [channels, 3, config.patch, config.patch]);
    table = array_of('embeddings.position_embeddings', [1, 1 + config.table_side^2, channels]);
    network.positions = resized_positions(reshape(table, channels, [])', config);
    class_token = array_of('embeddings.cls_token', [1, 1, channels])';
    network.positions(1, :) = network.positions(1, :) + class_token - network.embed(end, :);

    network.layers = cell(4, 0);
    for k = 1:config.layers
        of_layer = @(name, shape) array_of(sprintf('encoder.layer.%d.%s', k - 1, name), shape);
        network.layers(:, k) = read_layer(of_layer, config);
    end
    network.scale = array_of('layernorm.weight', channels);
    network.shift = array_of('layernorm.bias', channels);
end

function config = read_config(file)
    most_bytes = 1e6;
    most_side = 224; % pixels: DINOv2 was trained at this size, but for its last few steps
    most_patches = 64; % to a side; attention grows with their fourth power
    given = mpstensor.network.read_json(mpstensor.files.read_file(file, most_bytes), file);

    % What the forward pass takes for granted. All but the type may be left out.
    if ~isfield(given, 'model_type')
        given.model_type = 'unknown';
    end
    for row = {'model_type', 'dinov2'; 'hidden_act', 'gelu'; 'use_swiglu_ffn', false
               'qkv_bias', true; 'num_channels', 3; 'num_register_tokens', 0}'
        if isfield(given, row{1}) && ~isequal(given.(row{1}), row{2})
            mpstensor.network.refuse(file, 'its %s is %s, and only %s is supported', row{1}, ...
                                     mpstensor.describe(given.(row{1})), ...
                                     mpstensor.describe(row{2}));
        end
    end

    % Its sizes.
    number = @(name, kind) number_of(given, name, kind, file);
    config.layers = number('num_hidden_layers', 'size');
    config.channels = number('hidden_size', 'size');
    config.heads = number('num_attention_heads', 'size');
    config.hidden = floor(config.channels * number('mlp_ratio', 'positive'));
    config.epsilon = number('layer_norm_eps', 'threshold');
    config.patch = number('patch_size', 'size');
    config.table_side = floor(number('image_size', 'size') / config.patch);
    patches = min(config.table_side, floor(most_side / config.patch));
    config.side = patches * config.patch;
    if mod(config.channels, config.heads) ~= 0 || config.hidden < 1 || ...
       patches < 1 || patches > most_patches
        mpstensor.network.refuse(file, 'its sizes do not fit each other');
    end
end

function value = number_of(given, name, kind, file)
    try
        assert(isfield(given, name), '%s is missing', name);
        value = mpstensor.check_value(name, given.(name), kind);
    catch failure
        mpstensor.network.refuse(file, 'its %s', failure.message);
    end
end

function map = map_of(array_of, name, shape)
    map = [array_of([name '.weight'], shape); array_of([name '.bias'], shape(1))];
end

% Every scale and shift is made part of a map, which spares the core a pass over the tokens.
function maps = read_layer(array_of, config)
    [channels, hidden] = deal(config.channels, config.hidden);
    square = @(name) map_of(array_of, ['attention.' name], [channels, channels]);
    ask = [square('attention.query') / sqrt(channels / config.heads), ...
           square('attention.key'), square('attention.value')];
    widen = map_of(array_of, 'mlp.fc1', [hidden, channels]);
    narrow = map_of(array_of, 'mlp.fc2', [channels, hidden]);

    row = @(name) array_of(name, channels);
    maps = {after_norm(ask, row('norm1.weight'), row('norm1.bias'))
            square('output.dense') .* row('layer_scale1.lambda1')
            after_norm(widen, row('norm2.weight'), row('norm2.bias'))
            narrow .* row('layer_scale2.lambda1')};
end

% (x .* scale + shift) * W + b = x * (scale' .* W) + (shift * W + b)
function map = after_norm(map, scale, shift)
    map = [scale' .* map(1:end - 1, :); [shift, 1] * map];
end

% The table is for a larger picture. It is resized as PyTorch does it: by Keys's cubic with
% a = -0.75, which is not widened, and with the edges repeated.
function positions = resized_positions(table, config)
    [old, new] = deal(config.table_side, config.side / config.patch);
    centres = ((1:new) - 0.5) * old / new + 0.5;
    places = floor(centres) + (-1:2)';
    h = abs(places - centres);
    near = (1.25 * h - 2.25) .* h.^2 + 1;
    far = ((3.75 - 0.75 * h) .* h - 6) .* h + 3;
    weights = sparse(min(max(places, 1), old), repmat(1:new, 4, 1), ...
                     near .* (h <= 1) + far .* (h > 1), old, new);
    positions = [table(1, :); single(kron(weights, weights)' * double(table(2:end, :)))];
end

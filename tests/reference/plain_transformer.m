function tokens = plain_transformer(model, picture, layer_count)
    % DINOv2 step by step, in doubles. `model` is from tiny_network, and the RGB picture is from 0
    % to 1, in whole patches. There is a row for the class token, and then the patches row by row.
    array = @(name) model.arrays(name);
    config = model.config;
    picture = (picture - cat(3, 0.485, 0.456, 0.406)) ./ cat(3, 0.229, 0.224, 0.225);

    % Each patch becomes a token, and is told its position.
    patch = config.patch_size;
    across = size(picture, 1) / patch;
    filters = array('embeddings.patch_embeddings.projection.weight');
    table = squeeze(array('embeddings.position_embeddings'));
    x = array('embeddings.cls_token')(:)' + table(1, :);
    for i = 1:across
        for j = 1:across
            pixels = picture((i - 1) * patch + (1:patch), (j - 1) * patch + (1:patch), :);
            token = filters(:, :) * permute(pixels, [3, 1, 2])(:) + ...
                    array('embeddings.patch_embeddings.projection.bias');
            x(end + 1, :) = token' + position(table(2:end, :), i, j, across);
        end
    end

    for k = 0:layer_count - 1
        own = @(name) array(sprintf('encoder.layer.%d.%s', k, name));
        x = x + attention(own, normalised(own, 'norm1', x, config), config) .* ...
            own('layer_scale1.lambda1')';
        wide = affine(own, 'mlp.fc1', normalised(own, 'norm2', x, config));
        wide = wide .* (1 + erf(wide / sqrt(2))) / 2;
        x = x + affine(own, 'mlp.fc2', wide) .* own('layer_scale2.lambda1')';
    end
    tokens = normalised(array, 'layernorm', x, config);
end

function y = affine(array, name, x)
    y = x * array([name '.weight'])' + array([name '.bias'])';
end

function y = normalised(array, name, x, config)
    y = (x - mean(x, 2)) ./ sqrt(var(x, 1, 2) + config.layer_norm_eps);
    y = y .* array([name '.weight'])' + array([name '.bias'])';
end

function y = attention(array, x, config)
    queries = affine(array, 'attention.attention.query', x);
    keys = affine(array, 'attention.attention.key', x);
    values = affine(array, 'attention.attention.value', x);
    width = config.hidden_size / config.num_attention_heads;
    y = zeros(size(x));
    for head = 1:config.num_attention_heads
        own = (head - 1) * width + (1:width);
        shares = exp(queries(:, own) * keys(:, own)' / sqrt(width));
        y(:, own) = (shares ./ sum(shares, 2)) * values(:, own);
    end
    y = affine(array, 'attention.output.dense', y);
end

% Bicubic interpolation of the table, at the centre of patch (i, j).
function row = position(table, i, j, across)
    side = sqrt(size(table, 1));
    centre = ([i, j] - 0.5) * side / across + 0.5;
    row = 0;
    for r = floor(centre(1)) + (-1:2)
        for c = floor(centre(2)) + (-1:2)
            near = min(max([r, c], 1), side);
            row = row + cubic(abs(r - centre(1))) * cubic(abs(c - centre(2))) * ...
                  table(side * (near(1) - 1) + near(2), :);
        end
    end
end

function weight = cubic(h)
    a = -0.75;
    if h <= 1
        weight = (a + 2) * h^3 - (a + 3) * h^2 + 1;
    else
        weight = a * h^3 - 5 * a * h^2 + 8 * a * h - 4 * a;
    end
end

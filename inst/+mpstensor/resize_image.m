function image = resize_image(image, image_size, uses_raw_weights)
    % MPSTENSOR.RESIZE_IMAGE  Antialiased bicubic resizing, in double precision for any class.
    %
    %   image = mpstensor.resize_image(image, [height, width])
    %
    % Each new pixel's weights sum to 1, so a flat picture stays flat. Further modes are kept,
    % unless they are given sizes too. A third input of true leaves the weights raw, as imresize of
    % the image package 2.14 does, and as the files of fits before format 4 were read. That differs
    % only in shrinking by a ratio that is not whole.
    %
    % Example:
    %   size(mpstensor.resize_image(ones(8, 8, 3, 'uint8'), [4 2]))
    order = numel(image_size);
    sizes = size(image, 1:max(order, ndims(image)));
    factors = cell(1, order);
    for mode = find(sizes(1:order) ~= image_size(:)')
        mpstensor.internal.check_room(8 * image_size(mode) * max(sizes(mode), ...
                                                                 numel(image) / sizes(mode)));
        factors{mode} = cubic_weights(sizes(mode), image_size(mode));
        if nargin < 3 || ~uses_raw_weights
            factors{mode} = factors{mode} ./ sum(factors{mode}, 1);
        end
    end
    if all(cellfun('isempty', factors))
        return
    end

    % A gap would spread over a whole row of a dense product, so it is marked apart.
    plan = struct('sample_size', sizes(1:order), 'factors', {factors});
    resize = @(array) mpstensor_core('modes', plan, ...
                                     reshape(array, [sizes(1:order), prod(sizes(order + 1:end))]));
    is_gap = ~isfinite(image);
    image(is_gap) = 0;
    resized = resize(image);
    if any(is_gap(:))
        resized(resize(is_gap) ~= 0) = NaN;
    end
    image = cast(reshape(resized, [image_size(:)', sizes(order + 1:end)]), class(image));
end

% Keys's cubic, widened when shrinking, with the picture mirrored beyond its edges. The decoder in
% src/decoders/resize.c has the same weights.
function weights = cubic_weights(old, new)
    centres = ((1:new) - 0.5) * old / new + 0.5;
    scale = min(new / old, 1);
    reach = ceil(2 / scale);
    pixels = floor(centres) + (1 - reach:reach)';

    h = scale * abs(pixels - centres);
    near = (1.5 * h - 2.5) .* h.^2 + 1;
    far = ((2.5 - 0.5 * h) .* h - 4) .* h + 2;
    heights = scale * (near .* (h <= 1) + far .* (h > 1 & h <= 2));

    mirrored = mod(pixels - 1, 2 * old);
    mirrored = min(mirrored, 2 * old - 1 - mirrored) + 1;
    weights = full(sparse(mirrored, repmat(1:new, 2 * reach, 1), heights, old, new));
end

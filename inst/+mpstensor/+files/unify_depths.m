function images = unify_depths(images, files, depth)
    % Gives a cell of images one class, without flattening any.
    %
    % 16-bit pictures that use their range are ordinary, and may become bytes or mix with them.
    % Measurements that use little of it, and signed or floating ones, keep their values. `depth` is
    %   'own'     The images' class, if they have one.
    %   'bytes'   uint8, if all are ordinary.
    %   a class   That of a fit's training images, whose scale these must take.
    is_byte = cellfun('isclass', images, 'uint8');
    is_word = cellfun('isclass', images, 'uint16');
    if all(is_byte) && ~strcmp(depth, 'uint16')
        return
    end
    is_ordinary = all(is_byte | is_word) && (~any(is_word) || fills_its_range(images(is_word)));

    if is_ordinary && any(strcmp(depth, {'bytes', 'uint8'}))
        images(is_word) = cellfun(@(image) uint8(double(image) / 257), images(is_word), ...
                                  'UniformOutput', false);
    elseif is_ordinary
        images(is_byte) = cellfun(@(image) 257 * uint16(image), images(is_byte), ...
                                  'UniformOutput', false);
    elseif numel(unique(cellfun(@class, images, 'UniformOutput', false))) > 1
        odd = find(~cellfun('isclass', images, class(images{1})), 1);
        warning('mpstensor:mixedDepths', ...
                ['%s is %s, but %s is %s. Their values are kept, though ' ...
                 'they may be on different scales'], ...
                files{odd}, class(images{odd}), files{1}, class(images{1}));
        images = cellfun(@double, images, 'UniformOutput', false);
    end
end

% Whether bytes would keep at least 64 of the levels, or all that there are.
function fills = fills_its_range(images)
    lowest = min(cellfun(@(image) double(min(image(:))), images));
    highest = max(cellfun(@(image) double(max(image(:))), images));
    fills = highest - lowest >= 2^14 || all(cellfun(@(image) ~any(mod(image(:), 257)), images));
end

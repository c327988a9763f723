function images = unify_depths(images, files, depth)
    % Gives a cell of images one class, without flattening any.
    %
    % 16-bit pictures that use their range are ordinary, and may become bytes or mix with them.
    % Measurements that use little of it, and signed or floating ones, keep their values. `depth` is
    %   'own'     The images' class, if they have one.
    %   'bytes'   uint8, if all are ordinary.
    %   a class   That of the training images, whose scale each must take, whatever the others are.
    is_byte = cellfun('isclass', images, 'uint8');
    is_word = cellfun('isclass', images, 'uint16');
    if all(is_byte) && ~strcmp(depth, 'uint16')
        return
    end
    is_own = strcmp(depth, 'own');
    follows_a_fit = ~is_own && ~strcmp(depth, 'bytes');
    if ~follows_a_fit
        if ~all(is_byte | is_word) || ~fills_its_range(images(is_word))
            depth = 'double';
        elseif is_own
            depth = 'uint16';
        else
            depth = 'uint8';
        end
    end

    for i = find(is_word(:)' & strcmp(depth, 'uint8'))
        if follows_a_fit && max(images{i}(:)) <= 255 && any(images{i}(:))
            images{i} = uint8(images{i});
            mpstensor.files.doubt('mixedDepths', ...
                                  ['%s has 16 bits, but no value above 255. It would be black, ' ...
                                   'so it is taken to hold 8-bit values'], files{i});
        else
            images{i} = uint8(double(images{i}) / 257);
            mpstensor.files.note(files{i}, 'scaled from 16 bits to 8');
        end
    end
    for i = find(is_byte(:)' & strcmp(depth, 'uint16'))
        images{i} = 257 * uint16(images{i});
        mpstensor.files.note(files{i}, 'scaled from 8 bits to 16');
    end

    odd = find(~cellfun('isclass', images, class(images{1})), 1);
    if ~isempty(odd)
        mpstensor.files.doubt('mixedDepths', ...
                              ['%s is %s, but %s is %s. Their values are kept, though they may ' ...
                               'be on different scales'], ...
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

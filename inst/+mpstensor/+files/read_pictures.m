function [images, reading, forms] = read_pictures(files, options, wanted, meter)
    % Picture files as a cell of arrays with one height, width, class and number of channels.
    %
    % options.Size is [height, width], or [] for what wanted.sizing says:
    %   'strict'  Their own size, which must be the same for all.
    %   'common'  Their own size, or a small common one if they have several.
    %   'small'   The same, but large ones are shrunk too.
    % With a wanted.network_side, that is the common size, and only larger ones count as large.
    % options.channels is 1, 3, or [] for 3 if any has colour. wanted.depth is 'own', 'bytes' or a
    % class; see mpstensor.files.unify_depths. `reading` has the size, channels and depth that came
    % out, and `resized`, the number of files that had another size. `forms` is what each file
    % was like; see load_tensors.
    if ~isempty(wanted.pictures)
        options.Size = wanted.pictures.size;
        options.channels = wanted.pictures.channels;
        wanted.depth = wanted.pictures.depth;
    end
    if isempty(options.Size) && ~strcmp(wanted.sizing, 'strict')
        options.Size = choose_size(files, wanted, options);
    end

    images = cell(numel(files), 1);
    forms = struct('size', zeros(numel(files), 2), 'colour', zeros(numel(files), 1));
    step = 1024;
    firsts = [1, 2:step:numel(files), numel(files) + 1];
    for i = 1:numel(firsts) - 1
        block = firsts(i):firsts(i + 1) - 1;
        [images(block), own_sizes, forms.colour(block)] = ...
            mpstensor.files.decode_pictures(files(block), options);
        forms.size(block, :) = own_sizes;
        if i == 1
            what = sprintf('without a smaller ''Size'', reading %s and the rest', files{1});
            mpstensor.internal.check_room(2 * numel(images{1}) * numel(files), what);
            shown = size(images{1}, 1:2);
        end

        is_odd = any(own_sizes ~= shown, 2);
        if isempty(options.Size) && any(is_odd)
            odd = find(is_odd, 1);
            error('mpstensor:sampleSize', ...
                  '%s is %s, but %s is %s; give them one size with ''Size''', ...
                  files{block(odd)}, mpstensor.size_text(own_sizes(odd, :)), files{1}, ...
                  mpstensor.size_text(shown));
        end
        meter = mpstensor.progress(meter, firsts(i + 1) - 1);
    end

    channel_counts = cellfun('size', images, 3);
    for i = find(channel_counts == 1 & max(channel_counts) == 3)'
        images{i} = repmat(images{i}, 1, 1, 3);
    end
    forms.depth = cellfun('isclass', images, 'uint8') + 2 * cellfun('isclass', images, 'uint16');
    forms.depth(forms.depth == 0) = 4;
    images = mpstensor.files.unify_depths(images, files, wanted.depth);

    reading = struct('size', shown, 'channels', max(channel_counts), 'depth', class(images{1}), ...
                     'resized', nnz(any(forms.size ~= shown, 2)));
    kinds = {'grey', 'colour'};
    text = sprintf('the images were read in %s at %s', kinds{1 + (reading.channels > 1)}, ...
                   mpstensor.size_text(shown));
    if reading.resized > 0
        text = sprintf('%s; %d were resized to that', text, reading.resized);
    end
    mpstensor.files.note('', '%s', text);
end

% Some files stand for all. About 64 x 64 pixels are as many as the lifts look at.
function sizes = choose_size(files, wanted, options)
    some = unique(round(linspace(1, numel(files), min(numel(files), 24))));
    options.Size = [1, 1];
    [~, own_sizes] = mpstensor.files.decode_pictures(files(some), options);
    sizes = round(median(own_sizes, 1));

    is_mixed = any(any(own_sizes ~= own_sizes(1, :)));
    if ~isempty(wanted.network_side)
        if is_mixed || prod(sizes) > wanted.network_side^2
            sizes = [wanted.network_side, wanted.network_side];
        end
    elseif is_mixed || (strcmp(wanted.sizing, 'small') && prod(sizes) > 128^2)
        sizes = max(round(sizes * min(64 / sqrt(prod(sizes)), 1)), 1);
    end
end

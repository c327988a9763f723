function [image, alpha] = read_tiff(bytes, file, most_bytes)
    % A TIFF file as height x width x channels x pages, and its alpha from 0 to 1, or []. Pages of
    % another size than the first are thumbnails.
    %
    % Either unpacker gives a struct for each page, with its width, height, channels, has_alpha,
    % description and palette; its bits, kind and photometric, as TIFF numbers them; and `rows`, the
    % unpacked bytes as row size x height x planes.
    if exist('mpstensor_tiff', 'file') == 3
        pages = with_libtiff(file, most_bytes, numel(bytes));
    else
        pages = mpstensor.files.unpack_tiff(bytes, file, most_bytes);
    end
    first = pages(1);
    pages = with_unlisted_pages(pages, bytes, file, most_bytes);

    images = arrayfun(@(page) {in_true_colours(pixels_of(page, file), page, file)}, pages);
    alphas = cell(size(images));
    for p = find([pages.has_alpha] & ismember(cellfun('size', images, 3), [2, 4]) & ...
                 cellfun(@isinteger, images))
        alphas{p} = double(images{p}(:, :, end)) / double(intmax(class(images{p})));
        images{p}(:, :, end) = [];
    end
    image = join_pages(images, file);
    alpha = [];
    if ~any(cellfun('isempty', alphas))
        alpha = cat(4, alphas{:});
    end

    image = with_channels_apart(image, first.description);
end

function pages = with_libtiff(file, most_bytes, file_size)
    try
        [pages, byte_count] = mpstensor_tiff(file, mpstensor.files.most_swelling(10 * file_size, ...
                                                                                 most_bytes));
    catch failure
        error(failure.identifier, 'cannot read %s: %s', file, ...
              strrep(failure.message, 'mpstensor_tiff: ', ''));
    end
    mpstensor.files.check_swelling(byte_count, 10 * file_size, most_bytes, file);
    pages = [pages{:}];
    [pages.is_big_endian] = deal(typecast(uint8([0, 1]), 'uint16') == 1);
end

%% A page

function pixels = pixels_of(page, file)
    plane_count = size(page.rows, 3);
    channels = page.channels / plane_count;
    kinds = 'uif';
    type = '';
    if any(page.kind == 1:3)
        type = mpstensor.files.type_name(kinds(page.kind), page.bits / 8);
    end

    if ~isempty(type)
        values = mpstensor.files.as_numbers(page.rows(:), type, page.is_big_endian);
    elseif page.kind == 1 && page.bits < 16
        values = unpacked_bits(page.rows(:, :), page.bits, channels * page.width);
    else
        mpstensor.files.refuse(file, 'its pixels are not real numbers of a usual size');
    end
    pixels = reshape(values, channels, page.width, page.height, plane_count);
    pixels = reshape(permute(pixels, [3, 2, 1, 4]), page.height, page.width, []);
end

function values = unpacked_bits(rows, bits, count)
    digits = mod(floor(double(rows(:)') ./ 2.^(7:-1:0)'), 2);
    digits = reshape(digits, [], size(rows, 2));
    values = uint16(2.^(bits - 1:-1:0) * reshape(digits(1:bits * count, :), bits, []));
end

% Black and white become 0 and 255. Other depths keep their values, as measurements.
function image = in_true_colours(image, page, file)
    [white_is_zero, by_palette, by_inks] = deal(0, 3, 5);
    if page.photometric == by_palette
        if size(page.palette, 1) ~= 2^page.bits || page.kind ~= 1
            mpstensor.files.refuse(file, 'its palette is damaged');
        end
        palette = uint8(floor(page.palette / 256));
        image = reshape(palette(double(image(:, :, 1)) + 1, :), page.height, page.width, 3);
        return
    elseif page.photometric == white_is_zero && page.kind == 1
        image = (2^page.bits - 1) - image;
    end

    if page.bits == 1
        image = uint8(255 * image);
    elseif page.bits < 8
        image = uint8(image);
    end
    if page.photometric == by_inks && size(image, 3) >= 4 && isinteger(image)
        image = cat(3, mpstensor.files.from_cmyk(image), image(:, :, 5:end));
    end
end

%% The pages together

% A grey page among colour ones gets three channels.
function image = join_pages(images, file)
    channel_counts = cellfun('size', images, 3);
    for p = find(channel_counts == 1 & max(channel_counts) == 3)
        images{p} = repmat(images{p}, 1, 1, 3);
    end
    if any(cellfun('size', images, 3) ~= max(channel_counts))
        mpstensor.files.refuse(file, 'its pages differ in their number of channels');
    end
    image = mpstensor.data.join(images, 4);
end

% ImageJ lists only the first page of a very large stack. The others follow its bytes.
function pages = with_unlisted_pages(pages, bytes, file, most_bytes)
    count = number_in(pages(1).description, '^ImageJ=.*?\nimages=');
    if ~isscalar(pages) || count <= 1
        return
    end
    [tags, is_big_endian] = mpstensor.files.tiff_pages(bytes, file, 1);
    is_packed = isfield(tags{1}, 't259') && ~isequal(tags{1}.t259, 1);
    if is_packed || ~isfield(tags{1}, 't273') || isempty(tags{1}.t273)
        mpstensor.files.refuse(file, 'it has one page, where its description says %d', count);
    end
    mpstensor.files.check_swelling(count * numel(pages.rows), 10 * numel(bytes), most_bytes, file);
    rows = mpstensor.files.slice(bytes, tags{1}.t273(1), count * numel(pages.rows), file);
    rows = num2cell(reshape(rows, [size(pages.rows, 1:3), count]), 1:3);

    pages.is_big_endian = is_big_endian;
    pages = repmat(pages, 1, count);
    [pages.rows] = rows{:};
end

% ImageJ and OME store each channel as a page. ImageJ's channels run fastest; OME says what does.
function image = with_channels_apart(image, description)
    [height, width, planes, page_count] = size(image);
    channel_count = number_in(description, '^ImageJ=.*?\nchannels=');
    faster = 1;
    order = regexp(as_text(description), 'DimensionOrder="XY(\w{0,2})C', 'tokens', 'once');
    if ~isempty(order)
        channel_count = number_in(description, 'SizeC="');
        faster = prod(arrayfun(@(letter) number_in(description, ['Size' letter '="']), order{1}));
    end

    if planes == 1 && channel_count > 1 && mod(page_count, faster * channel_count) == 0
        image = permute(reshape(image, height, width, faster, channel_count, []), [1, 2, 4, 3, 5]);
        image = image(:, :, :, :);
    end
end

% The whole number that follows a pattern, or 1.
function number = number_in(description, pattern)
    found = regexp(as_text(description), [pattern '(\d{1,9})'], 'tokens', 'once');
    number = max(str2double([found, {'1'}]));
end

function text = as_text(description)
    text = description;
    text(text > 126) = '?';
end

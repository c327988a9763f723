function [image, alpha, orientation] = read_tiff(bytes, file, most_bytes)
    % A TIFF file as height x width x channels x pages, its alpha from 0 to 1 or [], and its EXIF
    % orientation.
    %
    % Either unpacker gives a struct for each page, with its width, height, channels, description
    % and palette; its bits, kind, photometric, alpha, role and orientation, as TIFF numbers them;
    % and `rows`, the unpacked bytes as row size x height x planes.
    if exist('mpstensor_tiff', 'file') == 3
        unpack = @(is_wanted) with_libtiff(file, is_wanted);
        listed = unpack(false);
    else
        [listed, unpack] = mpstensor.files.unpack_tiff(bytes, file);
    end
    is_wanted = choose_pages(listed, file);
    first = find(is_wanted, 1);
    [directories, is_big_endian] = mpstensor.files.tiff_pages(bytes, file, first);
    tags = directories{end};
    refuse_rare_kinds(tags, listed(is_wanted), file);

    sizes = [listed.width] .* [listed.height] .* [listed.channels] .* [listed.bits] / 8;
    is_packed = isfield(tags, 't259') && ~isequal(tags.t259, 1);
    if ~is_packed && sizes(first) > 8 * numel(bytes) % colours may be subsampled
        mpstensor.files.refuse(file, 'it is cut short, or its header claims too much');
    end
    mpstensor.files.check_swelling(sum(sizes(is_wanted)), 10 * numel(bytes), most_bytes, file);
    pages = unpack(is_wanted);
    pages(1).description(pages(1).description > 126) = '?'; % regexp refuses what is not UTF-8
    pages = with_unlisted_pages(pages, tags, is_packed, is_big_endian, bytes, file);
    mpstensor.files.check_swelling(numel(pages) * numel(pages(1).rows), 10 * numel(bytes), ...
                                   most_bytes, file);

    [images, alphas] = arrayfun(@(page) image_of(page, file), pages, 'UniformOutput', false);
    image = with_channels_apart(join_pages(images, file), pages(1).description, file);
    alpha = [];
    if ~any(cellfun('isempty', alphas))
        alpha = cat(4, alphas{:});
    end
    orientation = pages(1).orientation;
end

% The pages that are wanted. If none is, all of them, without their rows.
function pages = with_libtiff(file, is_wanted)
    try
        pages = mpstensor_tiff(file, is_wanted);
    catch failure
        error(failure.identifier, 'cannot read %s: %s', file, ...
              strrep(failure.message, 'mpstensor_tiff: ', ''));
    end
    if any(is_wanted)
        pages = pages(is_wanted);
    end
    pages = [pages{:}];
    [pages.is_big_endian] = deal(typecast(uint8([0, 1]), 'uint16') == 1);
end

% A page's role (NewSubfileType) may say that it is a smaller copy or a mask of another. Not all
% programs say so, and therefore the first page of the picture sets the size.
function is_wanted = choose_pages(pages, file)
    [is_copy, is_mask] = deal(1, 4);
    is_picture = bitand([pages.role], is_copy + is_mask) == 0;
    if ~any(is_picture)
        is_picture = [pages.role] == pages(1).role;
    end
    first = pages(find(is_picture, 1));
    is_wanted = is_picture & [pages.width] == first.width & [pages.height] == first.height;

    if any(is_picture & [pages.width] .* [pages.height] > first.width * first.height)
        mpstensor.files.doubt('firstPage', ['%s has larger pages than its first, but only ' ...
                                            'those of the first one''s size are read'], file);
    elseif ~all(is_wanted)
        mpstensor.files.note(file, 'thumbnails, masks and pages of another size were left out');
    end
end

% These keep pixels where no page lists them. `tags` are those of the first page.
function refuse_rare_kinds(tags, pages, file)
    is_thumbnail = isfield(tags, 't330') && mod(pages(1).role, 2) == 1;
    if isfield(tags, 't32997') && any(tags.t32997 > 1)
        kind = 'a volume in one page (the tag ImageDepth)';
    elseif isfield(tags, 't33629') && numel(tags.t33629) > numel(pages)
        kind = 'a stack of MetaMorph';
    elseif is_thumbnail
        kind = 'a thumbnail, with the picture below it (the tag SubIFDs)';
    elseif ~isscalar(pages) && ~isempty(strfind([pages.description], '"truncated": true'))
        kind = 'several series, of which tifffile has listed only the first pages';
    else
        return
    end
    mpstensor.files.refuse(file, ['it is %s. Save it as plain pages, in Python: tifffile.' ...
                                  'imwrite("new.tif", tifffile.imread("old.tif", series=%d))'], ...
                           kind, is_thumbnail);
end

%% A page

function [image, alpha] = image_of(page, file)
    [by_palette, by_inks, is_premultiplied] = deal(3, 5, 1);
    image = pixels_of(page, file);
    alpha = [];
    has_room = any(page.channels - (page.photometric == by_inks) == [2, 4]);
    if page.alpha > 0 && has_room && isinteger(image) && page.photometric ~= by_palette
        alpha = double(image(:, :, end)) / min(2^page.bits - 1, double(intmax(class(image))));
        image(:, :, end) = [];

        % A colour that is well above its alpha shows that the tag is wrong.
        if page.alpha == is_premultiplied && any(alpha(:) < 1) && ...
           all(all(double(max(image, [], 3)) / 2^page.bits <= alpha + 1 / 8))
            image = cast(double(image) ./ (alpha + (alpha == 0)), class(image));
        end
    end
    image = in_true_colours(image, page, file);
end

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
        if ~any(palette(:))
            palette = uint8(page.palette);
            mpstensor.files.note(file, 'a palette was taken to have 8 bits, and not TIFF''s 16');
        end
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
        image = cat(3, mpstensor.files.from_cmyk(image, file), image(:, :, 5:end));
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

% ImageJ lists only the first page of a very large stack, as tifffile does if told to truncate.
% The others follow its bytes.
function pages = with_unlisted_pages(pages, tags, is_packed, is_big_endian, bytes, file)
    count = number_in(pages(1).description, '^ImageJ=.*?\nimages=');
    shape = regexp(pages(1).description, '"shape": \[([\d, ]+)\]', 'tokens', 'once');
    if ~isempty(shape) && ~isempty(strfind(pages(1).description, '"truncated": true'))
        count = floor(prod(sscanf(shape{1}, '%f,')) / pages.width / pages.height / pages.channels);
    end
    if ~isscalar(pages) || count <= 1
        return
    elseif is_packed || ~isfield(tags, 't273') || isempty(tags.t273)
        mpstensor.files.refuse(file, 'it has one page, where its description says %d', count);
    end
    rows = mpstensor.files.slice(bytes, tags.t273(1), count * numel(pages.rows), file);
    rows = num2cell(reshape(rows, [size(pages.rows, 1:3), count]), 1:3);

    pages.is_big_endian = is_big_endian;
    pages = repmat(pages, 1, count);
    [pages.rows] = rows{:};
end

% ImageJ and OME store each channel as a page. ImageJ's channels run fastest; OME says what does.
function image = with_channels_apart(image, description, file)
    [height, width, planes, page_count] = size(image);
    channel_count = number_in(description, '^ImageJ=.*?\nchannels=');
    faster = 1;
    order = regexp(description, 'DimensionOrder="XY(\w{0,2})C', 'tokens', 'once');
    if ~isempty(order)
        channel_count = number_in(description, 'SizeC="');
        faster = prod(arrayfun(@(letter) number_in(description, ['Size' letter '="']), order{1}));
    end

    if planes == 1 && channel_count > 1 && mod(page_count, faster * channel_count) == 0
        image = permute(reshape(image, height, width, faster, channel_count, []), [1, 2, 4, 3, 5]);
        image = image(:, :, :, :);
        mpstensor.files.note(file, 'pages were taken as %d channels', channel_count);
    end
end

% The whole number that follows a pattern, or 1.
function number = number_in(description, pattern)
    found = regexp(description, [pattern '(\d{1,9})'], 'tokens', 'once');
    number = max(str2double([found, {'1'}]));
end

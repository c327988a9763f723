function [pages, unpack] = unpack_tiff(bytes, file)
    % What mpstensor_tiff gives, for a package that was built without libtiff: all the pages, and
    % unpack(is_wanted) for some with their rows. Where this could not be sure of the pixels, it
    % asks for that library.
    [directories, is_big_endian] = mpstensor.files.tiff_pages(bytes, file, 1e5);
    if isempty(directories)
        mpstensor.files.refuse(file, 'it has no pages');
    end
    pages = cellfun(@read_layout, directories);
    unpack = @(is_wanted) arrayfun(@(p) with_rows(pages(p), p, is_big_endian, bytes, file), ...
                                   find(is_wanted));
end

function page = with_rows(page, number, is_big_endian, bytes, file)
    mpstensor.internal.check_room(page.width * page.height * page.channels * page.bits, file);
    if any(page.offsets == 0) || any(page.counts == 0)
        mpstensor.files.refuse(file, ['a strip or tile has no bytes. If it is a sparse file, ' ...
                                      'fill it: gdal_translate sparse.tif full.tif']);
    end
    page.is_big_endian = is_big_endian || page.predictor == 3;
    if page.needs_a_library
        page = by_imread(page, bytes, file, number);
    else
        page.rows = read_rows(page, bytes, file);
    end
end

function page = read_layout(tags)
    tag = @(number, default) first_or(list_of(tags, number), default);
    page = struct('width', tag(256, 0), 'height', tag(257, 0), 'bits', tag(258, 1), ...
                  'compression', tag(259, 1), 'photometric', tag(262, 1), 'channels', ...
                  tag(277, 1), 'is_planar', tag(284, 1) == 2, 'predictor', tag(317, 1), 'kind', ...
                  tag(339, 1), 'alpha', tag(338, 0), 'role', tag(254, 0), 'orientation', ...
                  tag(274, 1), 'description', char(list_of(tags, 270)'), 'palette', []);
    if mod(numel(list_of(tags, 320)), 3) == 0
        page.palette = reshape(list_of(tags, 320), [], 3);
    end

    % The pixels lie in pieces: tiles, or strips of whole rows.
    page.is_tiled = isfield(tags, 't322');
    page.piece_width = tag(322, page.width);
    page.piece_height = tag(323, min(tag(278, Inf), page.height));
    [page.offsets, page.counts] = deal(list_of(tags, 273), list_of(tags, 279));
    if page.is_tiled
        [page.offsets, page.counts] = deal(list_of(tags, 324), list_of(tags, 325));
    end

    % Fax, JPEG and WebP pack pixels and not bytes. Fill order 2 turns each byte's bits round.
    packs_pixels = any(page.compression == [2, 3, 4, 6, 7, 50001]);
    page.jpeg_tables = list_of(tags, 347);
    page.needs_a_library = packs_pixels || page.photometric > 5 || tag(266, 1) ~= 1;
end

function list = list_of(tags, number)
    list = [];
    if isfield(tags, sprintf('t%d', number))
        list = tags.(sprintf('t%d', number));
    end
end

function value = first_or(list, default)
    values = [list; default];
    value = values(1);
end

% imread is right for one ordinary page at a time.
function page = by_imread(page, bytes, file, number)
    usual_channels = [1, 1, 3, 1, 1, 4, 3, 3, 3];
    if page.kind ~= 1 || page.bits > 8 || page.photometric > 8 || ...
       page.channels ~= usual_channels(page.photometric + 1) + (page.alpha > 0)
        error('mpstensor:package', ...
              ['%s is a kind of TIFF that needs libtiff. Install its headers (Debian and ' ...
               'Ubuntu: libtiff-dev), then mpstensor again'], file);
    end
    if page.compression == 7
        check_jpeg_pieces(page, bytes, file);
    end
    [image, alpha] = mpstensor.files.imread_file(bytes, file, 'Index', number);
    page.alpha = 2 * (page.alpha > 0 && ~isempty(alpha)); % no longer premultiplied
    if page.alpha > 0
        image(:, :, end + 1) = 255 * alpha;
    end
    [page.height, page.width, page.channels] = size(image);
    [page.bits, page.photometric] = deal(8, 1);
    page.rows = reshape(permute(uint8(image), [3, 2, 1]), [], page.height);
end

% imread is silent on damage inside a TIFF file. With the shared tables after its first marker, a
% piece is a JPEG file of its own.
function check_jpeg_pieces(page, bytes, file)
    for i = 1:min(numel(page.offsets), numel(page.counts))
        piece = mpstensor.files.slice(bytes, page.offsets(i) + 2, page.counts(i) - 2, file);
        alone = [255; 216; page.jpeg_tables(3:end - 2); piece];
        [~, ~, ends_early] = mpstensor.files.imread_bytes(alone, file);
        if ends_early
            mpstensor.files.refuse(file, 'a strip or tile is damaged');
        end
    end
end

function rows = read_rows(page, bytes, file)
    sizes = [page.width, page.height, page.channels, page.bits, page.piece_width, ...
             page.piece_height];
    if ~all(sizes) || ~any(page.predictor == 1:3) || (page.predictor > 1 && mod(page.bits, 8) ~= 0)
        mpstensor.files.refuse(file, 'it is damaged, or of a kind of TIFF that is not supported');
    end

    plane_count = 1;
    if page.is_planar
        plane_count = page.channels;
    end
    page.piece_channels = page.channels / plane_count;
    grid = [ceil(page.width / page.piece_width), ceil(page.height / page.piece_height), ...
            plane_count];
    if numel(page.offsets) ~= prod(grid) || numel(page.counts) ~= prod(grid) || ...
       sum(page.counts) > 1e3 * numel(bytes)
        mpstensor.files.refuse(file, 'its list of strips or tiles is damaged');
    end
    pieces = arrayfun(@(offset, count) mpstensor.files.slice(bytes, offset, count, file), ...
                      page.offsets, page.counts, 'UniformOutput', false);

    % A column of pieces is a picture of its own, whose strips they are.
    pieces = reshape(pieces, grid);
    rows = zeros(ceil(page.width * page.piece_channels * page.bits / 8), page.height, ...
                 plane_count, 'uint8');
    for plane = 1:plane_count
        columns = arrayfun(@(across) {undo_predictor(unpacked_rows(pieces(across, :, plane), ...
                                                                   page, file), page)}, 1:grid(1));
        columns = cat(1, columns{:});
        rows(:, :, plane) = columns(1:size(rows, 1), 1:page.height);
    end
end

% The bytes of each row, one a column. Whatever the compression, imread can undo it if the strips
% are shown to it as those of a grey picture with a pixel for each byte.
function rows = unpacked_rows(strips, page, file)
    row_size = ceil(page.piece_width * page.piece_channels * page.bits / 8);
    row_count = page.height;
    if page.is_tiled
        row_count = numel(strips) * page.piece_height;
    end
    if page.compression == 1
        % A strip may have spare bytes after its rows.
        strips = cellfun(@(strip) {strip(1:min(row_size * page.piece_height, end))}, strips);
        data = mpstensor.files.slice(cat(1, strips{:}), 0, row_size * row_count, file);
        rows = reshape(data, row_size, []);
        return
    end
    data = cat(1, strips{:});
    mpstensor.files.check_swelling(row_size * row_count, 10 * numel(data), [], file);

    wrapped = grey_tiff(data, cellfun('length', strips), row_size, row_count, page);
    rows = mpstensor.files.imread_bytes(wrapped, file);
    rows = rows(:, :, 1)';
end

function bytes = grey_tiff(data, counts, width, height, page)
    as_bytes = @(numbers, size) uint8(mod(floor(numbers(:)' ./ 256.^(0:size - 1)'), 256));
    data(end + 1:2 * ceil(end / 2)) = 0;
    offsets = 8 + cumsum([0, counts(1:end - 1)]);
    lists_start = 8 + numel(data);

    % A list of one number stands in its tag; a longer one is pointed to.
    count = numel(counts);
    lists = [offsets, counts];
    if count > 1
        lists = lists_start + [0, 4 * count];
    end
    tags = [256, 1, width; 257, 1, height; 258, 1, 8; 259, 1, page.compression; 262, 1, 1
            273, count, lists(1); 277, 1, 1; 278, 1, page.piece_height; 279, count, lists(2)];
    long_type = 4;
    entries = [as_bytes(tags(:, 1), 2); as_bytes(repmat(long_type, 9, 1), 2)
               as_bytes(tags(:, 2), 4); as_bytes(tags(:, 3), 4)];

    bytes = [uint8([73; 73; 42; 0]); as_bytes(lists_start + 8 * count, 4); data(:)
             reshape(as_bytes([offsets, counts], 4), [], 1); as_bytes(9, 2); entries(:)
             as_bytes(0, 4)];
end

function rows = undo_predictor(rows, page)
    sizes = size(rows);
    width = page.bits / 8;
    if page.predictor == 3
        % Each byte is a difference from the one before, and the numbers' high bytes come first.
        rows = uint8(mod(cumsum(reshape(double(rows), page.piece_channels, [], sizes(2)), 2), 256));
        rows = permute(reshape(rows, [], width, sizes(2)), [2, 1, 3]);
    elseif page.predictor == 2
        % Each number is a difference from its neighbour's. Bytes are added in turn, with carries.
        digits = cumsum(reshape(double(rows), width, page.piece_channels, [], sizes(2)), 3);
        order = 1:width;
        if page.is_big_endian
            order = flip(order);
        end
        for i = 1:width - 1
            digits(order(i + 1), :) = digits(order(i + 1), :) + floor(digits(order(i), :) / 256);
        end
        rows = uint8(mod(digits, 256));
    end
    rows = reshape(rows, sizes);
end

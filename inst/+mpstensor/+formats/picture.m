function format = picture()
    % Whatever imread reads, as a viewer would show it: upright, in its true colours and at its own
    % depth. A file of several pages is a stack.
    format.pattern = ...
        ['\.(a?png|jpe?g|jpe|jfif|jif|bmp|dib|gif|tiff?|p[bgpna]m|webp|jp2|j2k|jxl|' ...
         'tga|pcx|ico|ras|sgi|xbm|xpm|xwd|jbi?g|heic|heif|avif)$'];
    format.order = 1;
    format.holds = 'sample';
    format.family = 'pictures';
    format.read = @(file, options) struct('X', read(file, options.MaxBytes));
    if exist('mpstensor_decode', 'file') == 3
        format.read_alike = @(files) mpstensor_decode(files, false, []);
    end
end

function image = read(file, most_bytes)
    % The contents say what a file is; its name may lie.
    [advice, is_known] = mpstensor.files.advice_on(file);
    if is_known
        mpstensor.files.refuse(file, '%s', advice);
    end
    bytes = mpstensor.files.read_file(file);
    start = char(bytes(1:min(2, end))');
    if numel(start) == 2 && start(1) == 'P' && any(start(2) == '2356')
        image = mpstensor.files.read_pnm(bytes, file);
        return
    elseif strcmp(start, 'GI')
        image = mpstensor.files.read_gif(bytes, file, most_bytes);
        return
    elseif any(strcmp(start, {'II', 'MM'}))
        [image, alpha, orientation] = mpstensor.files.read_tiff(bytes, file, most_bytes);
    elseif numel(bytes) > 132 && strcmp(char(bytes(129:132)'), 'DICM')
        mpstensor.files.refuse(file, 'it is DICOM, under the name of a picture; call it .dcm');
    else
        [image, alpha, ends_early] = mpstensor.files.imread_file(bytes, file);
        orientation = exif_orientation(bytes);
        if ends_early
            mpstensor.files.doubt('badImage', '%s has bytes to spare, so it may be damaged', file);
        elseif ~isempty(strfind(char(bytes(1:min(65536, end))'), [char([0, 0, 0, 8]), 'acTL']))
            mpstensor.files.note(file, 'only the first frame of an animated PNG was read');
        end
    end
    image = with_background(image, alpha, file);
    if any(orientation == 2:8)
        image = upright(image, orientation);
        mpstensor.files.note(file, 'pictures were turned upright, as EXIF says');
    end
end

% Where all that is transparent has one colour, that is no part of the picture, and the picture is
% laid over white. Else alpha is a mask beside the picture, and is left out.
function image = with_background(image, alpha, file)
    if isempty(alpha) || all(alpha(:) == alpha(1)) || ~isinteger(image)
        return
    end
    colours = reshape(permute(image, [1, 2, 4, 3]), [], size(image, 3));
    hidden = colours(alpha(:) == 0, :);
    is_one_colour = @(rows) size(rows, 1) > 1 && all(all(rows == rows(1, :)));
    if ~is_one_colour(hidden) && ~is_one_colour(colours)
        mpstensor.files.note(file, 'an alpha channel was left out');
        return
    end

    % White ink would vanish on white.
    white = double(intmax(class(image)));
    [background, name] = deal(white, 'white');
    if all(all(colours(alpha(:) > 0, :) == white))
        [background, name] = deal(0, 'black');
    end
    mpstensor.files.note(file, 'transparent pictures were laid over %s', name);
    image = cast(alpha .* double(image) + (1 - alpha) * background, class(image));
end

% EXIF numbers the eight ways to turn and mirror a picture.
function image = upright(image, orientation)
    if orientation >= 5
        image = permute(image, [2, 1, 3, 4]);
    end
    if any(orientation == [2, 3, 6, 7])
        image = flip(image, 2);
    end
    if any(orientation == [3, 4, 7, 8])
        image = flip(image, 1);
    end
end

% The EXIF orientation of a JPEG, PNG or WebP file, from 1 to 8. A damaged record counts
% as upright, as it does in viewers.
function number = exif_orientation(bytes)
    number = 1;
    try
        pages = mpstensor.files.tiff_pages(exif_record(bytes), '', 1);
        if isscalar(pages{1}.t274) && any(pages{1}.t274 == 1:8)
            number = pages{1}.t274;
        end
    catch
        % no record, or no orientation in it
    end
end

function record = exif_record(bytes)
    text_at = @(offset, count) char(mpstensor.files.slice(bytes, offset, count, '')');
    size_at = @(offset, width, is_big_endian) ...
              mpstensor.files.integers(bytes, offset, width, 1, is_big_endian, '');

    if bytes(1) == 255
        at = 2;
        while ~(bytes(at + 2) == 225 && strcmp(text_at(at + 4, 4), 'Exif'))
            assert(bytes(at + 1) == 255 && bytes(at + 2) ~= 218); % the pixels have not begun
            at = at + 2 + size_at(at + 2, 2, true);
        end
        record = bytes(at + 11:at + 2 + size_at(at + 2, 2, true));
    elseif strcmp(text_at(1, 3), 'PNG')
        at = 8;
        while ~strcmp(text_at(at + 4, 4), 'eXIf')
            at = at + 12 + size_at(at, 4, true);
        end
        record = bytes(at + 9:end);
    else
        assert(strcmp(text_at(8, 4), 'WEBP'));
        at = 12;
        while ~strcmp(text_at(at, 4), 'EXIF')
            at = at + 8 + 2 * ceil(size_at(at + 4, 4, false) / 2);
        end
        record = bytes(at + 9:end);
    end

    if strcmp(char(record(1:4)'), 'Exif')
        record = record(7:end);
    end
end

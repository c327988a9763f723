function [image, alpha, ends_early] = imread_file(bytes, file, varargin)
    % What imread finds in a file, as height x width x channels of true colours, and its alpha from
    % 0 to 1, or []. Further inputs are imread's. `ends_early` says that the pixels of a JPEG file
    % were complete before their bytes ran out, which comes of damage or of padding.
    [image, map, alpha, ends_early] = read_whole(file, varargin);
    alpha = im2double(alpha);

    % If a palette's colours are all pure, imread gives logicals in place of their numbers, and so
    % merges them. A copy whose palette is dimmed keeps them apart.
    if islogical(image) && ~isempty(map)
        dimmed = dim_palette(bytes, file);
        if ~isequal(dimmed, bytes)
            [image, alpha] = mpstensor.files.imread_bytes(dimmed, file);
            image = uint8(255 * (image > 127));
            return
        elseif size(unique(map, 'rows'), 1) > 2 && any(any(diff(map, 1, 2)))
            mpstensor.files.refuse(file, ...
                                   'imread merges the colours of its palette; save it as PNG');
        end
        map = map([1, end], :);
    end

    image = true_colours(image, map);
    if size(image, 3) == 4
        image = mpstensor.files.from_cmyk(image, file);
    end
    % imread gives a grey PNG with alpha three channels.
    if numel(bytes) > 26 && strcmp(char(bytes(2:4)'), 'PNG') && any(bytes(26) == [0, 4])
        image = image(:, :, 1, :);
    end
end

% A truncated JPEG file gives only a warning, and an image that ends in grey. Stray bytes between
% its parts do no harm.
function [image, map, alpha, ends_early] = read_whole(file, options)
    [old_message, old_identifier] = lastwarn('');
    restore = onCleanup(@() lastwarn(old_message, old_identifier));
    alpha = [];
    try
        try
            printed = evalc('[image, map, alpha] = imread(file, options{:});');
        catch
            % For a palette with no transparency, imread has no third output.
            printed = evalc('[image, map] = imread(file, options{:});');
        end
        warned = mpstensor.internal.as_valid_text({[lastwarn(), newline(), printed]});
        ends_early = ~isempty(regexp(warned{1}, 'bytes before marker 0xd[0-79]', 'once'));
        warned = regexprep(warned, '[^\n]*extraneous bytes before marker[^\n]*', '');
        problem = regexpi(warned{1}, '(premature|unexpected end|corrupt |truncat)[^\n]*', ...
                          'match', 'once');
    catch failure
        problem = failure.message;
    end
    if ~isempty(strfind(problem, 'decode delegate'))
        mpstensor.files.refuse(file, '%s', mpstensor.files.advice_on(file));
    elseif ~isempty(problem)
        error('mpstensor:badFile', 'cannot read the image %s: %s', file, problem);
    end
end

function image = true_colours(image, map)
    if isempty(map)
        if islogical(image)
            image = 255 * uint8(image);
        end
        return
    end

    if ~any(any(diff(map, 1, 2)))
        map = map(:, 1);
    end
    rows = min(double(image(:, :, 1, :)) + ~isfloat(image), size(map, 1));
    colours = permute(reshape(map(rows, :), [size(rows, [1, 2, 4]), size(map, 2)]), [1, 2, 4, 3]);
    if size(map, 1) > 256
        image = uint16(65535 * colours);
    else
        image = uint8(255 * colours);
    end
end

% A PNG or BMP file with every entry of its palette moved into 40 to 200, so that none is
% a pure colour. A file that has no such palette stays as it is.
function bytes = dim_palette(bytes, file)
    start = char(bytes(1:min(4, end))');
    if strcmp(start(2:end), 'PNG')
        bytes = dim_png(bytes, file);
    elseif strncmp(start, 'BM', 2)
        offsets = mpstensor.files.integers(bytes, 10, 4, 2, false, file);
        bytes = dimmed(bytes, 14 + offsets(2), offsets(1) - 14 - offsets(2), file);
    end
end

function bytes = dimmed(bytes, offset, count, file)
    entries = mpstensor.files.slice(bytes, offset, count, file);
    bytes(offset + (1:count)) = min(max(entries, 40), 200);
end

% A chunk is its size, its name, its data, and a checksum of the name and the data.
function bytes = dim_png(bytes, file)
    at = 8;
    while at + 12 <= numel(bytes)
        count = mpstensor.files.integers(bytes, at, 4, 1, true, file);
        if strcmp(char(bytes(at + (5:8))'), 'PLTE') && count <= 768
            bytes = dimmed(bytes, at + 8, count, file);
            bytes(at + 8 + count + (1:4)) = ...
                flip(mpstensor.files.crc32(bytes(at + 4 + (1:count + 4))));
            return
        end
        at = at + 12 + count;
    end
end

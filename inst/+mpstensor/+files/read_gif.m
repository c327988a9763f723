function image = read_gif(bytes, file, most_bytes)
    % A GIF file as height x width x channels x frames, each frame as a viewer shows it, over white.
    %
    % A frame may hold only what has changed, and have a palette of its own, which imread gets
    % wrong. So imread is given one frame at a time, and only unpacks its numbers.
    read = @(offset, width, count) mpstensor.files.integers(bytes, offset, width, count, false, ...
                                                            file);
    screen = read(6, 2, 2);
    [shared_palette, at] = read_palette(read, read(10, 1, 1), 13);
    mpstensor.files.check_swelling(3 * prod(screen), 10 * numel(bytes), most_bytes, file);
    canvas = repmat(uint8(255), screen(2), screen(1), 3);

    % Blocks follow until the trailer, which some programs leave out. A control block
    % says how to lay the next frame.
    [extension, frame, control, trailer] = deal(33, 44, 249, 59);
    frames = {};
    controls = zeros(4, 1);
    while (at < numel(bytes) || isempty(frames)) && read(at, 1, 1) ~= trailer
        kind = read(at, 1, 2);
        if kind(1) == extension
            if kind(2) == control
                controls = read(at + 3, 1, 4);
            end
            at = after_pieces(read, at + 2);
        elseif kind(1) == frame
            [patch, at] = read_frame(bytes, read, at, shared_palette, file);
            if isempty(frames) && mod(controls(1), 2) && any(patch.numbers(:) == controls(4))
                mpstensor.files.note(file, 'transparent pictures were laid over white');
            end
            [frames{end + 1}, canvas] = lay(patch, controls, canvas, file);
            controls = zeros(4, 1);
            mpstensor.files.check_swelling(numel(canvas) * numel(frames), 10 * numel(bytes), ...
                                           most_bytes, file);
            mpstensor.internal.check_room(2 * numel(canvas) * numel(frames), file);
        else
            mpstensor.files.refuse(file, 'it is damaged');
        end
    end
    if isempty(frames)
        mpstensor.files.refuse(file, 'it has no frames');
    elseif at >= numel(bytes)
        mpstensor.files.doubt('badImage', ...
                              '%s has no end mark, so it may be cut short; %d frames were read', ...
                              file, numel(frames));
    end

    image = cat(4, frames{:});
    if isequal(image(:, :, 1, :), image(:, :, 2, :), image(:, :, 3, :))
        image = image(:, :, 1, :);
    end
end

function [palette, at] = read_palette(read, flags, at)
    palette = zeros(0, 3);
    if flags >= 128
        count = 2^(mod(flags, 8) + 1);
        palette = reshape(read(at, 1, 3 * count), 3, count)';
        at = at + 3 * count;
    end
end

% Data come in pieces, each after its size, until a size of 0.
function at = after_pieces(read, at)
    piece_size = read(at, 1, 1);
    while piece_size > 0
        at = at + 1 + piece_size;
        piece_size = read(at, 1, 1);
    end
    at = at + 1;
end

function [patch, next] = read_frame(bytes, read, at, shared_palette, file)
    patch.box = read(at + 1, 2, 4); % left, top, width and height
    flags = read(at + 9, 1, 1);
    [patch.palette, start] = read_palette(read, flags, at + 10);
    if isempty(patch.palette)
        patch.palette = shared_palette;
    end
    next = after_pieces(read, start + 1);
    mpstensor.files.check_swelling(3 * prod(patch.box(3:4)), 10 * numel(bytes), [], file);

    % The frame as a file of its own, in whose palette the red of each colour is its number.
    sizes = bytes(at + (6:9));
    numbering = [0:255; repmat(100, 2, 256)];
    is_interlaced = bitand(flags, 64);
    alone = [uint8('GIF89a')'; sizes; 247; 0; 0; numbering(:); 44; zeros(4, 1); sizes; is_interlaced
             bytes(start + 1:next); 59];
    image = mpstensor.files.imread_bytes(alone, file);
    patch.numbers = double(image(:, :, 1));
end

% The frame as it is shown, and the canvas that it leaves to the next.
function [shown, canvas] = lay(patch, controls, canvas, file)
    rows = patch.box(2) + (1:size(patch.numbers, 1));
    columns = patch.box(1) + (1:size(patch.numbers, 2));
    is_opaque = ~(mod(controls(1), 2) & patch.numbers == controls(4));
    if rows(end) > size(canvas, 1) || columns(end) > size(canvas, 2) || ...
       any(patch.numbers(is_opaque) >= size(patch.palette, 1))
        mpstensor.files.refuse(file, 'a frame lies outside its picture or its palette');
    end

    part = reshape(canvas(rows, columns, :), [], 3);
    part(is_opaque, :) = patch.palette(patch.numbers(is_opaque) + 1, :);
    shown = canvas;
    shown(rows, columns, :) = reshape(part, numel(rows), numel(columns), 3);

    [clears, restores] = deal(2, 3);
    disposal = mod(floor(controls(1) / 4), 8);
    if disposal ~= restores
        canvas = shown;
    end
    if disposal == clears
        canvas(rows, columns, :) = 255;
    end
end

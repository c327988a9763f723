function format = audio()
    % Whatever audioread reads, as channel x time. It says nothing of a file that ends early, and
    % gives a short sound or pads it with silence. So each file is held to what its header claims.
    format.pattern = '\.(wave?|flac|og[ga]|opus|mp3|aif[fc]?|au|snd|caf|w64|rf64|voc)$';
    format.holds = 'sample';
    format.family = 'sounds';
    format.read = @read;
end

function contents = read(file, ~)
    % A tag with the title may stand before the sound. Its size has 7 bits in each byte.
    bytes = mpstensor.files.read_file(file);
    if numel(bytes) > 10 && strcmp(char(bytes(1:3)'), 'ID3')
        bytes = bytes(11 + 128.^(3:-1:0) * double(bytes(7:10)):end);
    end

    mark = char(bytes(1:min(4, end))');
    if isempty(bytes)
        mpstensor.files.refuse(file, 'it is empty');
    elseif claimed_size(bytes, mark, file) > numel(bytes)
        mpstensor.files.refuse(file, 'it is cut short');
    end
    try
        [wave, rate] = audioread(file);
    catch failure
        mpstensor.files.refuse(file, 'it is cut short, damaged or of an unknown kind (%s)', ...
                               failure.message);
    end

    if isempty(wave)
        mpstensor.files.refuse(file, 'it is empty: by its header it holds no sound');
    elseif ~any(wave(end, :)) && is_padded(wave, bytes, mark, file)
        mpstensor.files.refuse(file, 'it is cut short or damaged');
    elseif strcmp(mark, 'OggS') && ~bitand(bytes(last_page(bytes) + 5), 4)
        % This flag marks the last page, but not all recorders set it.
        mpstensor.files.doubt('badSound', '%s has no end mark, so it may be cut short', file);
    end
    contents = struct('X', wave', 'rate', rate);
end

%% Formats that come out short

% The bytes that a header says its file has up to the end of the sound, or 0.
function claimed = claimed_size(bytes, mark, file)
    is_big_endian = any(strcmp(mark, {'RIFX', 'FORM', 'caff', '.snd'}));
    number = @(offset, width) mpstensor.files.integers(bytes, offset, width, 1, is_big_endian, ...
                                                       file);
    even_size = @(at) 2 * ceil(number(at + 4, 4) / 2);
    switch mark
        case {'RIFF', 'RIFX', 'FORM'}
            % Some programs get one size wrong, or count the header as sound.
            [start, count] = find_sound(bytes, 12, 8, even_size);
            claimed = unless_streamed([8 + number(4, 4), start + count - 1]);
            if any(count == numel(bytes) - [0, 8])
                claimed = 0;
            end
        case 'RF64'
            claimed = unless_streamed(find_sound(bytes, 12, 8, even_size) + number(28, 8));
        case 'riff' % Wave64
            claimed = unless_streamed(number(16, 8));
        case 'caff'
            [start, count] = find_sound(bytes, 8, 12, @(at) number(at + 4, 8));
            claimed = unless_streamed(start + count);
        case {'.snd', 'dns.'}
            claimed = unless_streamed(number(4, 4) + number(8, 4));
        case 'OggS'
            % The head of the last page lists the sizes of its parts.
            at = last_page(bytes) + 25;
            part_count = number(at, 1);
            parts = mpstensor.files.integers(bytes, at + 1, 1, part_count, false, file);
            claimed = at + 1 + part_count + sum(parts);
        case 'Crea' % Creative's VOC
            claimed = 30 + number(27, 3);
        case 'NIST'
            head = char(min(bytes(1:min(1024, end))', 126));
            sizes = regexp(head, '(?:(?:sample|channel)_count|n_bytes) -\w+ (\d+)', 'tokens');
            claimed = 1024 + prod(str2double([sizes{:}])) * isempty(strfind(head, 'embedded'));
        otherwise
            claimed = 0;
    end
end

% Where the chunk with the sound starts, and its size. Each chunk has a head with its name.
function [start, count] = find_sound(bytes, at, head_size, size_at)
    while at + head_size <= numel(bytes) && bytes(at + 1) > 0
        [start, count] = deal(at + head_size, size_at(at));
        if any(strcmp(char(bytes(at + (1:4))'), {'data', 'SSND'}))
            return
        end
        at = start + count;
    end
    [start, count] = deal(numel(bytes) + head_size, 0); % it would have come later
end

% The least of some sizes. A stream's header is written before its length is known, and claims
% about all that 31, 32 or 63 bits can hold.
function claimed = unless_streamed(sizes)
    claimed = min(sizes);
    if any(any(abs(sizes - [2^31; 2^32]) <= 2^25 | sizes > 2^62))
        claimed = 0;
    end
end

function start = last_page(bytes)
    start = max([strfind(char(bytes'), ['OggS', char(0)]), 1]);
end

%% Formats that come out padded

% Whether the silence at the end of a sound stands for a part that could not be decoded.
function padded = is_padded(wave, bytes, mark, file)
    number = @(offset, width) mpstensor.files.integers(bytes, offset, width, 1, true, file);
    padded = false;
    if strcmp(mark, 'fLaC') && any(bytes(27:42)) && mpstensor.is_octave()
        % The header has a checksum of the samples, as integers with their low bytes first.
        bits = 1 + mod(floor(number(20, 2) / 16), 32);
        digits = reshape(typecast(int32(2^(bits - 1) * reshape(wave', [], 1)), 'uint8'), 4, []);
        digits = reshape(digits(1:ceil(bits / 8), :), 1, []);
        padded = ~strcmp(hash('md5', char(digits)), sprintf('%02x', bytes(27:42)));
    elseif strcmp(mark, 'fLaC')
        % With no checksum, each silent block must show as a frame of a few bytes.
        blocks = ceil([max([0; find(any(wave, 2))]), size(wave, 1)] / number(10, 2));
        frames = [find(bytes(1:end - 1) == 255 & bitand(bytes(2:end), 254) == 248); numel(bytes)];
        padded = any(diff(frames(max(end - diff(blocks), 1):end)) > 200);
    elseif bytes(1) == 255
        % The first frame of an MP3 file may have its size, where its flags say so.
        head = char(bytes(1:min(48, end))');
        at = [strfind(head, 'Xing'), strfind(head, 'Info')];
        padded = isscalar(at) && mod(number(at + 3, 4), 4) == 3 && ...
                 number(at + 11, 4) > numel(bytes);
    end
end

function format = audio()
    % Whatever audioread reads, as channel x time.
    format.pattern = '\.(wave?|flac|og[ga]|opus|mp3|aif[fc]?|au|snd|caf|w64|rf64|voc)$';
    format.holds = 'sample';
    format.family = 'sounds';
    format.read = @read;
end

function contents = read(file, ~)
    check_length(file);
    try
        [wave, rate] = audioread(file);
    catch failure
        mpstensor.files.refuse(file, '%s', failure.message);
    end
    contents = struct('X', wave', 'rate', rate);
end

% audioread says nothing of a WAV or AIFF file that ends early. A stream's header claims all it can.
function check_length(file)
    [stream, file_size] = mpstensor.files.open_file(file);
    start = fread(stream, 8, '*uint8');
    fclose(stream);
    mark = char(start(1:min(4, end))');
    if any(strcmp(mark, {'RIFF', 'FORM'}))
        claimed = mpstensor.files.integers(start, 4, 4, 1, strcmp(mark, 'FORM'), file);
        if claimed > file_size + 64 && claimed < 2^31 - 2^24
            mpstensor.files.refuse(file, 'it is cut short');
        end
    end
end

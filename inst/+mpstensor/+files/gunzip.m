function bytes = gunzip(packed, count, file)
    % Unpacks a gzip stream that should hold `count` bytes.
    mpstensor.internal.check_room(3 * count, file);
    if exist('mpstensor_inflate', 'file') == 3
        [bytes, is_sound] = mpstensor_inflate(packed, count);
    else
        [bytes, is_sound] = through_a_file(packed, count);
    end
    if ~is_sound
        mpstensor.files.refuse(file, ...
                               'it is cut short or damaged, or not of the size that it claims');
    end
end

% Octave's own zlib says nothing of a wrong checksum, but it stops there. So a second stream is put
% after the first: its one byte arrives only if all before it was sound.
function [bytes, is_sound] = through_a_file(packed, count)
    seal = uint8([31, 139, 8, 0, 0, 0, 0, 0, 0, 3, 1, 1, 0, 254, 255, 42, 91, 38, 185, 9, 1, 0, ...
                  0, 0]');
    copy = [tempname() '.gz'];
    mpstensor.files.write_scratch(copy, [packed; seal]);
    remove = onCleanup(@() unlink(copy));

    [bytes, rest] = mpstensor.files.read_gzipped(copy, count);
    is_sound = numel(bytes) == count && isequal(rest, 42);
end

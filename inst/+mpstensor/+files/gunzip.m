function [bytes, total] = gunzip(packed, count, file)
    % The first `count` bytes of a gzip stream, and how many it holds. All of them are verified.
    mpstensor.internal.check_room(3 * count, file);
    if exist('mpstensor_inflate', 'file') == 3
        [bytes, total] = mpstensor_inflate(packed, count);
    else
        [bytes, total] = through_a_file(packed, count);
    end
    if total < count
        mpstensor.files.refuse(file, ...
                               'it is cut short or damaged, or not of the size that it claims');
    end
end

% Octave's own zlib says nothing of a wrong checksum, but it stops there. So a second stream is put
% after the first: its text arrives only if all before it was sound.
function [bytes, total] = through_a_file(packed, count)
    text = uint8('all was sound')';
    seal = [31; 139; 8; zeros(6, 1); 3; 1; 13; 0; 242; 255; text; 223; 150; 217; 136; 13; 0; 0; 0];
    copy = [tempname() '.gz'];
    mpstensor.files.write_scratch(copy, [packed; seal], 'a file');
    remove = onCleanup(@() mpstensor.is_octave() && unlink(copy));

    % As many spare bytes as wanted ones are allowed for, and a megabyte.
    bytes = mpstensor.files.read_gzipped(copy, 2 * count + 1e6);
    total = numel(bytes) - numel(text);
    if total < count || ~isequal(bytes(total + 1:end), text)
        total = -1;
    end
    bytes = bytes(1:min(count, end));
end

function format = dicom()
    % One DICOM file, through Octave's dicom package. mpstensor.files.find_series joins slices.
    format.pattern = '\.(dcm|dicom|ima)$';
    format.signature = {128, 'DICM'};
    format.holds = 'sample';
    format.is_scan = true;
    format.family = 'slices';
    format.read = @read;
end

function scan = read(file, options)
    keeper = mpstensor.files.dicom_child();
    header = mpstensor.files.dicom_info(file);
    check_kind(file, header);
    X = read_pixels(file, header, options.MaxBytes);

    % Stored numbers become those of the scanner's unit, such as Hounsfield's.
    slopes = reshape(header.slopes, 1, 1, []);
    intercepts = reshape(header.intercepts, 1, 1, []);
    scan = struct('X', slopes .* X + intercepts, 'is_scan', true, 'voxel', header.voxel, ...
                  'is_inverted', strcmp(header.colours, 'MONOCHROME1'));
    if any(slopes ~= 1 | intercepts ~= 0)
        mpstensor.files.note(file, 'stored numbers were rescaled as the header says');
    end

    % The least and the greatest value that each frame could hold, added.
    stored_sum = 2^header.used_bits * ~header.is_signed - 1;
    scan.range_sum = slopes * stored_sum + 2 * intercepts;

    % DICOM names the way across a row, then the way down, toward the left, the back and the top.
    across = header.cosines(1, 1:3)';
    down = header.cosines(1, 4:6)';
    scan.directions = [-1; -1; 1] .* [down, across, cross(across, down)];
    if header.sizes(3) > 1
        scan = with_frames_in_order(scan, header, file);
    end
end

function check_kind(file, header)
    if any(header.sizes <= 0)
        mpstensor.files.refuse(file, 'it is cut short, or holds no picture');
    elseif header.channels ~= 1 || strncmp(header.colours, 'PALETTE', 7)
        mpstensor.files.refuse(file, ['it is DICOM in colour, which is not read. Save it as ' ...
                                      'PNG (dcm2pnm +on in.dcm out.png), or see dcm2niix']);
    elseif header.has_table
        mpstensor.files.refuse_dicom(file, 'a modality table gives its values, and is not read');
    elseif header.bits > 16 && strcmp(header.syntax, '1.2.840.10008.1.2.2')
        mpstensor.files.refuse_dicom(file, 'big-endian numbers of %d bits are not read', ...
                                     header.bits);
    elseif ~any(numel(header.slopes) == [1, header.sizes(3)])
        mpstensor.files.refuse_dicom(file, 'it has tags for %d frames, and pixels for %d', ...
                                     numel(header.slopes), header.sizes(3));
    end
end

% The package fills in what a cut file lacks, and gives zeros for what it cannot decode.
function X = read_pixels(file, header, most_bytes)
    byte_count = prod(header.sizes) * header.bits / 8;
    bytes = char(mpstensor.files.read_file(file)');
    [is_whole, packed] = find_pixels(bytes, header.syntax, byte_count);
    if ~is_whole
        mpstensor.files.refuse_dicom(file, ['it is cut short, or does not hold the %s whole ' ...
                                            'numbers that its header claims'], ...
                                     mpstensor.size_text(header.sizes));
    end
    mpstensor.files.check_swelling(byte_count, header.file_size, most_bytes, file);
    [X, said] = mpstensor.files.dicom_child('dicomread', file, byte_count);
    if numel(X) ~= prod(header.sizes) || ~is_decoded(X, said, header, packed)
        mpstensor.files.refuse_dicom(file, ['its pixels cannot be decoded; their transfer ' ...
                                            'syntax is %s'], header.syntax);
    end
    X = double(reshape(X, header.sizes));

    % Packed numbers may come without their sign. A JPEG 2000 stream has its own count of bits.
    if header.is_signed && ~isempty(packed)
        bits = header.used_bits;
        starts = strfind(packed, char([255, 79, 255, 81]));
        if ~isempty(starts) && ~isempty(regexp(header.syntax, '\.9[0-3]$', 'once'))
            bits = mod(double(packed(min(starts(1) + 42, end))), 128) + 1;
        end
        X = X - 2^bits * (X >= 2^(bits - 1));
    end
end

% Plain pixels follow their tag and their length, in either byte order. Packed ones end with a
% mark, and `packed` is those. A deflated file shows no tags.
function [is_whole, packed] = find_pixels(bytes, syntax, byte_count)
    packed = '';
    is_big_endian = strcmp(syntax, '1.2.840.10008.1.2.2');
    tags = strfind(bytes, char([224, 127, 16, 0]));
    if is_big_endian
        tags = strfind(bytes, char([127, 224, 0, 16]));
    end
    is_whole = strcmp(syntax, '1.2.840.10008.1.2.1.99');
    is_plain = any(strcmp(syntax, strcat('1.2.840.10008.1.2', {'', '.1', '.2'})));
    for tag = reshape(tags(tags + 11 <= numel(bytes)), 1, [])
        start = tag + 8 + 4 * ~strcmp(syntax, '1.2.840.10008.1.2');
        count = mpstensor.files.integers(uint8(bytes(start - 4:start - 1)), 0, 4, 1, ...
                                         is_big_endian, '');
        if is_plain && count >= byte_count && count <= 2 * byte_count - 1 + (byte_count == 1)
            is_whole = is_whole || start + byte_count - 1 <= numel(bytes);
        elseif ~is_plain && count == 2^32 - 1
            packed = bytes(start:max([strfind(bytes, char([254, 255, 221, 224])), 0]));
            is_whole = ~isempty(packed);
        end
    end
end

% Zeros are a blank picture if a decoder took them up and did not complain. That of JPEG-LS is
% silent on a bad header; a blank frame there is a header and then runs, of the bytes 127 and 255.
function yes = is_decoded(X, said, header, packed)
    said(double(said) > 127) = '?';
    yes = isempty(regexp(said, 'Corrupt JPEG data: (?!\d extra)|Incomplete Pixel Data', 'once'));
    if ~yes || isempty(packed) || any(X(:))
        return
    elseif ~isempty(regexp(header.syntax, '\.4\.8[01]$', 'once'))
        yes = ~isempty(strfind(packed, char([255, 247]))) && ...
              nnz(~ismember(double(packed), [0, 127, 255])) < 64 * header.sizes(3);
    else
        yes = ~isempty(regexp(header.syntax, '\.1\.2\.(5|4\.(5[017]|70|9[01]))$', 'once'));
    end
    remarks = 'Warning: [^\n]*\n[^\n]*|Unsupported JPEG data precision \d+';
    yes = yes && all(isspace(regexprep(said, remarks, '')));
end

% Frames at one place are times, and stay in their order.
function scan = with_frames_in_order(scan, header, file)
    places = header.positions * cross(header.cosines(1, 1:3), header.cosines(1, 4:6))';
    if ~any(header.cosines(1, :))
        places = header.positions(:, 3);
    elseif isnumeric(header.offsets) && numel(header.offsets) == header.sizes(3)
        places = double(header.offsets);
    end
    if any(isnan(places)) || max(places) - min(places) < 1e-3
        return
    end

    [sorted, order] = sort(places);
    steps = diff(sorted);
    if any(steps <= 1e-3 * max(steps)) || ...
       any(max(header.cosines, [], 1) - min(header.cosines, [], 1) > 0.05)
        mpstensor.files.refuse_dicom(file, ['its frames are several volumes, as those of ' ...
                                            'several echoes, times or directions are']);
    end
    scan.X = scan.X(:, :, order);
    scan.range_sum = scan.range_sum(:, :, min(order, end));
    scan.voxel(3) = median(steps);
    mpstensor.files.note(file, 'DICOM frames were put in order of their positions');
    mpstensor.files.doubt_steps(steps, file);
end

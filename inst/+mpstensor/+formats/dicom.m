function format = dicom()
    % One DICOM file, through Octave's dicom package. mpstensor.files.find_series joins slices.
    format.pattern = '\.(dcm|dicom|ima)$';
    format.signature = {128, 'DICM'};
    format.holds = 'sample';
    format.is_scan = true;
    format.family = 'slices';
    format.read = @read;
end

function contents = read(file, options)
    info = mpstensor.files.dicom_info(file);
    tag = @(name, default) mpstensor.files.dicom_tag(info, name, default);
    sizes = [tag('Rows', 0), tag('Columns', 0), tag('SamplesPerPixel', 1), ...
             tag('NumberOfFrames', 1)];
    check_size(file, info, sizes, tag('BitsAllocated', 16), options.MaxBytes);
    try
        X = dicomread(file);
    catch failure
        mpstensor.files.refuse(file, '%s', failure.message);
    end
    if sizes(3) ~= 1 || numel(X) ~= prod(sizes) || ...
       strncmp(tag('PhotometricInterpretation', ''), 'PALETTE', 7)
        mpstensor.files.refuse(file, ...
                               ['it is DICOM in colour, which is not read. Save it as PNG: ' ...
                                'dcm2pnm +on in.dcm out.png']);
    end

    % Stored numbers become those of the scanner's unit, such as Hounsfield's.
    X = tag('RescaleSlope', 1) * double(reshape(X, sizes([1, 2, 4]))) + tag('RescaleIntercept', 0);
    voxel = [tag('PixelSpacing', [0, 0]), tag('SpacingBetweenSlices', tag('SliceThickness', 0))];
    contents = struct('X', X, 'is_scan', true, 'directions', ...
                      directions_of(tag('ImageOrientationPatient', zeros(1, 6))), ...
                      'voxel', voxel, 'is_inverted', ...
                      strncmp(tag('PhotometricInterpretation', ''), 'MONOCHROME1', 11));
end

% The package's library fills in what a cut file lacks, or ends Octave.
function check_size(file, info, sizes, bits, most_bytes)
    [stream, file_size] = mpstensor.files.open_file(file);
    fclose(stream);
    byte_count = prod(sizes) * bits / 8;
    syntax = deblank(mpstensor.files.dicom_tag(info, 'TransferSyntaxUID', ''));
    is_packed = ~any(strcmp(syntax, strcat('1.2.840.10008.1.2', {'', '.1', '.2'})));
    after_tag = byte_count + 4 + 4 * ~strcmp(syntax, '1.2.840.10008.1.2');
    if byte_count <= 0 || ~is_whole(file, file_size - after_tag, is_packed)
        mpstensor.files.refuse(file, 'it is cut short, or holds no picture');
    end
    mpstensor.files.check_swelling(byte_count, file_size, most_bytes, file);
end

% Plain pixels follow their tag, in either byte order. Packed ones end with a mark.
function yes = is_whole(file, latest_tag, is_packed)
    if is_packed
        bytes = char(mpstensor.files.read_file(file)');
        pixels = strfind(bytes, char([224, 127, 16, 0]));
        marks = strfind(bytes, char([254, 255, 221, 224]));
        yes = isempty(pixels) || any(marks > pixels(end)); % a deflated file shows no tags
    else
        head = char(mpstensor.files.read_file(file, max(latest_tag, 0))');
        tags = [strfind(head, char([224, 127, 16, 0])), strfind(head, char([127, 224, 0, 16]))];
        yes = ~isempty(tags);
    end
end

% DICOM names the way across a row, then the way down, toward the left, the back and the top.
function directions = directions_of(cosines)
    across = cosines(1:3)';
    down = cosines(4:6)';
    directions = [-1; -1; 1] .* [down, across, cross(across, down)];
end

function format = nifti()
    % One volume in NIfTI-1 or NIfTI-2, gzipped or not, or in a pair of .hdr and .img.
    format.pattern = '\.(nii|hdr)(\.gz)?$';
    format.holds = 'sample';
    format.is_scan = true;
    format.read = @read;
end

function contents = read(file, options)
    header = read_header(file, options);
    if header.is_pair
        stem = file(1:end - 4 - 3 * strcmpi(file(end - 2:end), '.gz'));
        names = strcat(stem, {'.img', '.IMG', '.img.gz'});
        file = names{max([find(cellfun(@isfile, names), 1), 1])};
    end
    codes = [2, 4, 8, 16, 64, 256, 512, 768, 1024, 1280];
    types = {'uint8', 'int16', 'int32', 'single', 'double', 'int8', 'uint16', 'uint32', 'int64', ...
             'uint64'};
    if ~any(header.type == codes)
        mpstensor.files.refuse(file, 'its voxels are not real numbers');
    end
    type = types{header.type == codes};

    width = numel(typecast(zeros(1, type), 'uint8'));
    bytes = mpstensor.files.read_start(file, header.start + width * prod(header.sizes), ...
                                       options.MaxBytes, 'all');
    X = mpstensor.files.as_numbers(bytes(header.start + 1:end), type, header.is_big_endian);

    % A slope of 0 or NaN says that the numbers stand as they are.
    [slope, intercept] = deal(header.scaling(1), header.scaling(2));
    if isfinite(slope) && slope ~= 0
        if ~isfinite(intercept)
            mpstensor.files.refuse(file, 'its intercept is not a number');
        elseif slope ~= 1 || intercept ~= 0
            X = slope * double(X) + intercept;
            mpstensor.files.note(file, 'stored numbers were rescaled as the header says');
        end
    end
    contents = struct('X', reshape(X, [header.sizes, 1]), 'is_scan', true, 'directions', ...
                      header.directions, 'voxel', header.voxel);
end

function header = read_header(file, options)
    % The header's own size shows the version and the byte order.
    bytes = mpstensor.files.read_start(file, 4, options.MaxBytes);
    header.is_big_endian = bytes(1) == 0;
    header_size = mpstensor.files.integers(bytes, 0, 4, 1, header.is_big_endian, file);
    if strcmp(char(bytes'), 'ENVI')
        mpstensor.files.refuse(file, '%s', mpstensor.files.advice_on(file));
    elseif ~any(header_size == [348, 540])
        mpstensor.files.refuse(file, 'it does not start as a NIfTI file does');
    end
    bytes = mpstensor.files.read_start(file, header_size, options.MaxBytes);

    % Each field's offset, count of bytes and type: in NIfTI-1, and then in NIfTI-2.
    fields = {'magic', 344, 2, 'uint8', 4, 2, 'uint8'
              'dimensions', 40, 16, 'int16', 16, 64, 'int64'
              'type', 70, 2, 'int16', 12, 2, 'int16'
              'start', 108, 4, 'single', 168, 8, 'int64'
              'scaling', 112, 8, 'single', 176, 16, 'double'
              'steps', 76, 16, 'single', 104, 32, 'double'
              'codes', 252, 4, 'int16', 344, 8, 'int32'
              'placing', 256, 72, 'single', 352, 144, 'double'
              'unit', 123, 1, 'uint8', 500, 4, 'int32'};
    for field = fields(:, [1, (2:4) + 3 * (header_size == 540)])'
        [name, offset, count, type] = field{:};
        header.(name) = double(mpstensor.files.as_numbers(bytes(offset + (1:count)), type, ...
                                                          header.is_big_endian))';
    end

    % A file of Analyze, NIfTI's forerunner, is a pair that says nothing of its orientation.
    header.is_pair = ~strcmp(char(header.magic), 'n+');
    if ~header.is_pair && header.start == 0
        header.start = header_size + 4;
    elseif ~any(strcmp(char(header.magic), {'n+', 'ni'}))
        header.codes(:) = 0;
    end
    header.directions = directions_of(header.codes, header.placing, header.steps(1));
    millimetres = [1, 1000, 1, 0.001, 1, 1, 1, 1];
    header.voxel = abs(header.steps(2:4)) * millimetres(mod(header.unit, 8) + 1);

    order = header.dimensions(1);
    is_named_so = mpstensor.internal.match_names(mpstensor.internal.as_valid_text({file}), ...
                                                 '\.hdr(\.gz)?$');
    if header.is_pair ~= is_named_so || ~any(order == 1:7) || ...
       any(header.dimensions(2:order + 1) < 1) || ...
       ~(header.start >= header_size * ~header.is_pair && mod(header.start, 1) == 0)
        mpstensor.files.refuse(file, 'its header is damaged, or its voxels are in another file');
    end
    header.sizes = header.dimensions(2:order + 1);
    mpstensor.files.check_sizes(header.sizes, file);
end

% A column for each mode, with where it runs: toward the right, the front and the top. A header has
% that as a matrix, or as a quaternion, or not at all.
function directions = directions_of(codes, placing, handedness)
    directions = [];
    if codes(2) > 0
        rows = reshape(placing(7:18), 4, 3)';
        directions = rows(:, 1:3);
    elseif codes(1) > 0
        turn_axis = placing(1:3)';
        a = sqrt(max(1 - turn_axis' * turn_axis, 0));
        crossing = [0, -placing(3), placing(2); placing(3), 0, -placing(1); -placing(2), ...
                    placing(1), 0];
        directions = (2 * a^2 - 1) * eye(3) + 2 * (turn_axis * turn_axis') + 2 * a * crossing;
        if handedness < 0
            directions(:, 3) = -directions(:, 3);
        end
    end
end

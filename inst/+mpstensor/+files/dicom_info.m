function header = dicom_info(file)
    % What the loader needs of a DICOM file's tags. Those that may differ from frame to frame have
    % a row for each frame, or one for all.
    [stream, header.file_size] = mpstensor.files.open_file(file);
    fclose(stream);
    info = mpstensor.files.dicom_child('dicominfo', file, header.file_size);

    % The stored numbers.
    header.sizes = [tag(info, 'Rows', 0), tag(info, 'Columns', 0), tag(info, 'NumberOfFrames', 1)];
    header.channels = tag(info, 'SamplesPerPixel', 1);
    header.colours = tag(info, 'PhotometricInterpretation', '');
    header.syntax = tag(info, 'TransferSyntaxUID', '');
    header.bits = tag(info, 'BitsAllocated', 16);
    header.used_bits = tag(info, 'BitsStored', header.bits);
    header.is_signed = tag(info, 'PixelRepresentation', 0) == 1;

    % Their unit.
    unit = 'PixelValueTransformationSequence';
    dose = tag(info, 'DoseGridScaling', 1);
    header.slopes = dose * frame_tags(info, unit, 'RescaleSlope', 1);
    header.intercepts = dose * frame_tags(info, unit, 'RescaleIntercept', 0);
    header.has_table = isfield(find_in(info, 'ModalityLUTSequence'), 'Item_1');

    % Where they lie. The frames of a dose have offsets in place of positions.
    header.cosines = frame_tags(info, 'PlaneOrientationSequence', 'ImageOrientationPatient', ...
                                zeros(1, 6));
    header.positions = frame_tags(info, 'PlanePositionSequence', 'ImagePositionPatient', NaN(1, 3));
    header.offsets = reshape(find_in(info, 'GridFrameOffsetVector'), [], 1);
    spacing = frame_tags(info, 'PixelMeasuresSequence', 'PixelSpacing', [0, 0]);
    header.voxel = [spacing(1, :), ...
                    tag(info, 'SpacingBetweenSlices', tag(info, 'SliceThickness', 0))];

    % What the file is.
    header.series = tag(info, 'SeriesInstanceUID', '');
    header.number = tag(info, 'InstanceNumber', NaN);
    header.class = tag(info, 'SOPClassUID', tag(info, 'MediaStorageSOPClassUID', ''));
    header.type = tag(info, 'ImageType', '');
    header.modality = tag(info, 'Modality', '');
end

% A tag, or the default if there is none like it: text, or a row of so many numbers.
function value = tag(info, name, default)
    value = find_in(info, name);
    if ischar(value) && ischar(default)
        value = value(value > ' ' & value <= '~');
        return
    elseif ischar(value)
        value = sscanf(strrep(value, '\', ' '), '%f');
    end

    % The package gives 0 for an empty number. Only a file's own number may truly be 0.
    if isnumeric(value) && ~ischar(default) && numel(value) == numel(default) && ...
       all(isfinite(value)) && (~isscalar(value) || value ~= 0 || isnan(default))
        value = double(value(:)');
    else
        value = default;
    end
end

% An enhanced file keeps some tags in a sequence of each frame.
function values = frame_tags(info, sequence, name, default)
    values = tag(info, name, default);
    if ~isfield(info, 'PerFrameFunctionalGroupsSequence') || ...
       ~isfield(info.PerFrameFunctionalGroupsSequence, 'Item_1')
        return
    end
    frames = struct2cell(info.PerFrameFunctionalGroupsSequence);
    values = repmat(values, numel(frames), 1);
    for i = reshape(find(cellfun(@(frame) isfield(frame, sequence), frames)), 1, [])
        values(i, :) = tag(find_in(frames{i}.(sequence), 'Item_1'), name, values(i, :));
    end
end

% It keeps others in the groups that its frames share.
function value = find_in(info, name)
    value = [];
    if isfield(info, name)
        value = info.(name);
    elseif isfield(info, 'SharedFunctionalGroupsSequence')
        value = find_below(info.SharedFunctionalGroupsSequence, name);
    end
end

function value = find_below(group, name)
    value = find_in(group, name);
    if isstruct(group) && isscalar(group)
        members = struct2cell(group);
        for i = reshape(find(cellfun('isclass', members, 'struct')), 1, [])
            if isempty(value)
                value = find_below(members{i}, name);
            end
        end
    end
end

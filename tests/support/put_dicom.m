function put_dicom(file, X, varargin)
    % Writes rows x columns x frames of an integer class as explicit DICOM. Name/value pairs add
    % tags or replace them. A sequence is a cell of items, each a cell of such pairs. 'Packed' gives
    % the bytes of a compressed frame to stand for X's. An empty X makes a file with no picture.
    tags = struct('Syntax', '1.2.840.10008.1.2.1', 'Class', '1.2.840.10008.5.1.4.1.1.2');
    if ~isempty(X)
        bits = 8 * numel(typecast(X(1), 'uint8'));
        varargin = [{'Channels', 1, 'Colours', 'MONOCHROME2', 'Rows', size(X, 1), 'Columns', ...
                     size(X, 2), 'Bits', bits, 'UsedBits', bits, 'Signed', ...
                     intmin(class(X)) < 0}, varargin];
    end
    for i = 1:2:numel(varargin)
        tags.(varargin{i}) = varargin{i + 1};
    end
    if size(X, 3) > 1
        tags.Frames = size(X, 3);
    end
    if ~isempty(X)
        tags.HighBit = tags.UsedBits - 1;
    end

    order = @(values) typecast(values(:)', 'uint8');
    meta = [element([2, 2], 'UI', tags.Class, order), element([2, 3], 'UI', '1.2.3', order), ...
            element([2, 16], 'UI', tags.Syntax, order)];
    bytes = [zeros(1, 128), uint8('DICM'), element([2, 0], 'UL', numel(meta), order), meta];
    if strcmp(tags.Syntax, '1.2.840.10008.1.2.2')
        order = @(values) typecast(swapbytes(values(:)'), 'uint8');
    end
    bytes = [bytes, elements(tags, order)];
    if isfield(tags, 'Packed')
        frame = [uint8(tags.Packed), zeros(1, mod(numel(tags.Packed), 2))];
        bytes = [bytes, 224, 127, 16, 0, uint8('OB'), 0, 0, 255, 255, 255, 255, item([], order), ...
                 item(frame, order), 254, 255, 221, 224, 0, 0, 0, 0];
    elseif ~isempty(X)
        bytes = [bytes, element([32736, 16], 'OW', order(permute(X, [2, 1, 3])), order)];
    end
    mpstensor.write_file(file, bytes);
end

function bytes = elements(tags, order)
    known = {'Type', '00080008', 'CS'
             'Class', '00080016', 'UI'
             'Modality', '00080060', 'CS'
             'Series', '0020000E', 'UI'
             'Number', '00200013', 'IS'
             'Position', '00200032', 'DS'
             'Cosines', '00200037', 'DS'
             'PlanePosition', '00209113', 'SQ'
             'PlaneOrientation', '00209116', 'SQ'
             'Channels', '00280002', 'US'
             'Colours', '00280004', 'CS'
             'Frames', '00280008', 'IS'
             'FramePointer', '00280009', 'AT'
             'Rows', '00280010', 'US'
             'Columns', '00280011', 'US'
             'Spacing', '00280030', 'DS'
             'Bits', '00280100', 'US'
             'UsedBits', '00280101', 'US'
             'HighBit', '00280102', 'US'
             'Signed', '00280103', 'US'
             'Intercept', '00281052', 'DS'
             'Slope', '00281053', 'DS'
             'Table', '00283000', 'SQ'
             'TableForm', '00283002', 'US'
             'TableValues', '00283006', 'US'
             'Transformation', '00289145', 'SQ'
             'Offsets', '3004000C', 'DS'
             'DoseScaling', '3004000E', 'DS'
             'Shared', '52009229', 'SQ'
             'PerFrame', '52009230', 'SQ'};
    bytes = zeros(1, 0, 'uint8');
    for row = known(isfield(tags, known(:, 1)), :)'
        bytes = [bytes, element(sscanf(row{2}, '%4x'), row{3}, tags.(row{1}), order)];
    end
end

function bytes = element(tag, kind, value, order)
    if strcmp(kind, 'SQ')
        value = cellfun(@(pairs) item(elements(cell2struct(pairs(2:2:end), pairs(1:2:end), 2), ...
                                               order), order), value, 'UniformOutput', false);
        value = [value{:}];
    elseif any(strcmp(kind, {'US', 'AT'}))
        value = order(uint16(value));
    elseif strcmp(kind, 'UL')
        value = order(uint32(value));
    elseif ~ischar(value) && ~strcmp(kind, 'OW')
        value = sprintf('%.9g\\', value);
        value = value(1:end - 1);
    end
    value = [uint8(value), repmat(32 * ~any(strcmp(kind, {'UI', 'OW'})), 1, mod(numel(value), 2))];
    count = order(uint16(numel(value)));
    if any(strcmp(kind, {'SQ', 'OW'}))
        count = [0, 0, order(uint32(numel(value)))];
    end
    bytes = [order(uint16(tag)), uint8(kind), count, value];
end

function bytes = item(value, order)
    bytes = [order(uint16([65534, 57344])), order(uint32(numel(value))), value];
end

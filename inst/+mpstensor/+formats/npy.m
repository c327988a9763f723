function format = npy()
    % One array of NumPy, in either memory order and byte order.
    format.pattern = '\.npy$';
    format.read = @read;
    format.read_alike = @read_alike;
end

function contents = read(file, ~)
    bytes = mpstensor.files.read_file(file);
    layout = read_layout(bytes, file);
    data = mpstensor.files.slice(bytes, layout.start, layout.byte_count, file);
    contents.X = decode(data, layout, file);
end

% Small files of numbers with the first one's header are decoded together, as one array.
function arrays = read_alike(files)
    arrays = cell(size(files));
    most = 65536;
    first = mpstensor.files.read_file(files{1}, most);
    if numel(first) == most
        return
    end
    layout = read_layout(first, files{1});
    if any(layout.kind == 'SU') || layout.byte_count == 0 || ...
       numel(first) ~= layout.start + layout.byte_count
        return
    end

    bytes = zeros(numel(first), numel(files), 'uint8');
    for i = 1:numel(files)
        own = mpstensor.files.read_file(files{i}, most);
        if numel(own) == numel(first)
            bytes(:, i) = own;
        end
    end
    is_alike = all(bytes(1:layout.start, :) == first(1:layout.start), 1);
    X = decode(bytes(layout.start + 1:end, is_alike), layout, files{1});
    arrays(is_alike) = num2cell(X, 1:numel(layout.sizes));
end

function layout = read_layout(bytes, file)
    % A mark, the version, and a header of text after its size.
    if numel(bytes) < 12 || ~isequal(bytes(1:6)', uint8([147, 78, 85, 77, 80, 89])) || ...
       ~any(bytes(7) == 1:3)
        mpstensor.files.refuse(file, 'it does not start as a .npy file does');
    end
    length_sizes = [2, 4, 4];
    length_size = length_sizes(bytes(7));
    header_size = mpstensor.files.integers(bytes, 8, length_size, 1, false, file);
    header = char(min(mpstensor.files.slice(bytes, 8 + length_size, header_size, file)', 126));

    layout = read_type(header, file);
    [layout.sizes, layout.modes] = read_shape(header, file);
    layout.start = 8 + length_size + header_size;
    layout.byte_count = prod(layout.sizes) * layout.width;
end

% Each column of `data` is from one file, and the files are a further mode of the array.
function array = decode(data, layout, file)
    switch layout.kind
        case 'b'
            values = data ~= 0;
        case 'S'
            values = as_texts(reshape(data, layout.width, []), @char);
        case 'U'
            points = mpstensor.files.as_numbers(data, 'uint32', layout.is_big_endian);
            values = as_texts(reshape(points, layout.width / 4, []), @(text) as_utf8(text, file));
        otherwise
            values = mpstensor.files.as_numbers(data, layout.type, layout.is_big_endian);
    end

    stored = reshape(values, [layout.sizes(layout.modes), size(data, 2)]);
    array = permute(stored, [layout.modes, numel(layout.modes) + 1]);
end

function layout = read_type(header, file)
    if ~isempty(regexp(header, '''descr'':\s*''.O', 'once'))
        mpstensor.files.refuse(file, ['it holds pickled Python objects, which are never ' ...
                                      'opened; save an array of numbers']);
    end
    found = regexp(header, '''descr'':\s*''([<>|=])([biufSU])(\d{1,6})''', 'tokens', 'once');
    if ~isempty(found)
        layout.is_big_endian = found{1} == '>';
        layout.kind = found{2};
        layout.width = str2double(found{3});
        layout.type = mpstensor.files.type_name(layout.kind, layout.width);
    end
    if isempty(found) || layout.width == 0 || (layout.kind == 'b' && layout.width ~= 1) || ...
       (any(layout.kind == 'iuf') && isempty(layout.type))
        mpstensor.files.refuse(file, 'its type is not real numbers, booleans or text');
    elseif layout.kind == 'U'
        layout.width = 4 * layout.width;
    end
end

% `modes` go from the one that runs fastest in the file to the slowest. One size gives a column.
function [sizes, modes] = read_shape(header, file)
    shape = regexp(header, '''shape'':\s*(\([\d,L ]{0,999}\))', 'tokens', 'once');
    order = regexp(header, '''fortran_order'':\s*(True|False)', 'tokens', 'once');
    if isempty(shape) || isempty(order)
        mpstensor.files.refuse(file, 'its header has no shape or memory order');
    end
    sizes = reshape(str2double(regexp(shape{1}, '\d+', 'match')), 1, []);
    mpstensor.files.check_sizes(sizes, file);
    modes = 1:max(numel(sizes), 2);
    if strcmp(order{1}, 'False') && numel(sizes) > 1
        modes = modes(end:-1:1);
    end
    sizes(end + 1:2) = 1;
end

% Each column is a text with zeros after it.
function texts = as_texts(columns, convert)
    [distinct, ~, which] = unique(columns', 'rows');
    texts = cell(size(distinct, 1), 1);
    for i = 1:numel(texts)
        texts{i} = convert(distinct(i, distinct(i, :) ~= 0));
    end
    texts = texts(which(:));
end

function text = as_utf8(points, file)
    if all(points < 128)
        text = char(points);
    elseif any(points > 1114111 | (points >= 55296 & points < 57344))
        mpstensor.files.refuse(file, 'its text is not Unicode');
    else
        bytes = mod(floor(double(points) ./ 256.^(0:3)'), 256);
        text = native2unicode(uint8(bytes(:)'), 'UTF-32LE');
    end
end

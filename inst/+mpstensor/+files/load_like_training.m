function data = load_like_training(input, path, sample_dim)
    % Files for a fit, in the form of load_tensors, and read as the fit's own were. `input` is what
    % it remembers of those.
    options = mpstensor.files.loading_options(struct('SampleDim', sample_dim));
    wanted = mpstensor.files.wanted('sample_size', input.sample_size, 'stored_dim', ...
                                    [input.sample_dim, input.stored_dim], 'one_per_file', ...
                                    ~isempty(input.time_mode), 'needs_labels', false, ...
                                    'joins_slices', numel(input.sample_size) >= 3);
    if isstruct(input.reading) && isfield(input.reading, 'layout')
        wanted.layout = checked_layout(input.reading.layout);
        if ~isempty(wanted.layout.kind)
            wanted.one_per_file = ~strcmp(wanted.layout.kind, 'rows');
        end
    elseif isfield(input, 'rate') && ~isempty(input.rate)
        wanted.layout.rate = round(input.rate);
        wanted.layout.channels = prod(input.sample_size) / max(input.sample_size);
    end
    pictures = pictures_of(input);
    options.Clips = ~isempty(pictures) && pictures.is_clip;
    if ~isempty(pictures)
        wanted.picture_size = pictures.size;
        wanted.picture_channels = pictures.channels;
        wanted.depth = pictures.depth;
    end
    if isstruct(input.reading) && isfield(input.reading, 'Size')
        options.Size = input.reading.Size;
        options.channels = input.reading.channels;
    end
    wanted.folders_are_clips = options.Clips;
    data = mpstensor.files.load_any(path, options, wanted);

    % A fit on pictures that were scaled to 1, as im2double scales them, gets files scaled so too.
    is_scaled = ~isstruct(input.reading) && ~isempty(input.peaks) && input.peaks(2) <= 1;
    if is_scaled && ~isempty(data.reading)
        if iscell(data.X)
            data.X = cellfun(@scaled_to_one, data.X, 'UniformOutput', false);
        else
            data.X = scaled_to_one(data.X);
        end
    end
end

function layout = checked_layout(layout)
    check = @(name, is_good) mpstensor.internal.check_field(layout, name, is_good, ...
                                                            'as tensor_fit left it');
    has_size = @(sizes) @(x) isnumeric(x) && (isempty(x) || isequal(size(x), sizes));
    check('kind', @ischar);
    check('columns', @iscellstr);
    check('size', has_size([1, 3]));
    check('directions', has_size([3, 3]));
    check('voxels', has_size([2, 3]));
    check('rate', has_size([1, 1]));
    check('channels', has_size([1, 1]));
    layout.resized = 0;
end

function X = scaled_to_one(X)
    if isa(X, 'uint8')
        X = double(X) / 255;
    end
end

% A fit on arrays that could be pictures reads files at their size, and one on sequences of them
% reads clips.
function pictures = pictures_of(input)
    pictures = [];
    if isstruct(input.reading) && isfield(input.reading, 'pictures')
        pictures = input.reading.pictures;
    end
    if ~isempty(pictures)
        mpstensor.internal.check_fields(pictures, {'size', [1, 2]; 'channels', [1, 1]});
        mpstensor.internal.check_field(pictures, 'depth', @ischar, 'a class');
        mpstensor.internal.check_field(pictures, 'is_clip', @isscalar, 'true or false');
        return
    end

    sizes = input.sample_size;
    is_clip = numel(sizes) >= 3 && isequal(input.time_mode, numel(sizes));
    if is_clip
        sizes(end) = [];
    end
    if numel(sizes) >= 2
        pictures = struct('size', sizes(1:2), 'channels', 1, 'depth', 'bytes', 'is_clip', is_clip);
        if numel(sizes) >= 3 && sizes(3) == 3
            pictures.channels = 3;
        end
        if ~isempty(input.peaks) && input.peaks(2) > 255
            pictures.depth = 'own';
        end
    end
end

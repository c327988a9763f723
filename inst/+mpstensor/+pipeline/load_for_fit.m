function data = load_for_fit(input, path, given)
    % Files for a fit, in the form of load_tensors, and read as the fit's own were. `input` is what
    % it remembers of its samples, and `given` has the user's options.
    if input.is_complex
        % Files lack the mode that the parts of complex samples were given.
        input.sample_size(1) = [];
        [input.sample_dim, input.stored_dim] = deal(input.sample_dim - 1, input.stored_dim - 1);
    end
    record = training_record(input);
    options = mpstensor.files.loading_options(given);
    options.Clips = ~isempty(record.pictures) && record.pictures.is_clip;
    options.uses_raw_weights = input.uses_raw_weights;
    wanted = mpstensor.files.wanted('sample_size', input.sample_size, ...
                                    'stored_dim', [input.sample_dim, input.stored_dim], ...
                                    'one_per_file', ~isempty(input.time_mode), ...
                                    'joins_slices', numel(input.sample_size) >= 3, ...
                                    'folders_are_clips', options.Clips, 'needs_labels', false);
    data = mpstensor.files.load_like(record, path, options, wanted);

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

function X = scaled_to_one(X)
    if isa(X, 'uint8')
        X = double(X) / 255;
    end
end

% The fit's own record, checked. What it lacks, as a fit on an array does, its samples must show.
function record = training_record(input)
    record = mpstensor.files.record_of(mpstensor.files.blank_loaded(), ...
                                       mpstensor.files.loading_options(struct()));
    if isfield(input, 'rate') && ~isempty(input.rate)
        record.layout.rate = round(input.rate);
        record.layout.channels = prod(input.sample_size) / max(input.sample_size);
    end
    for name = fieldnames(record)'
        if isfield(input.reading, name{1})
            record.(name{1}) = input.reading.(name{1});
        end
    end
    if isempty(record.pictures)
        record.pictures = pictures_like(input);
    end
    check_record(record);
end

% A fit on arrays that could be pictures reads files at their size, and one on sequences of them
% reads clips.
function pictures = pictures_like(input)
    pictures = [];
    sizes = input.sample_size;
    is_clip = numel(sizes) >= 3 && isequal(input.time_mode, numel(sizes));
    if is_clip
        sizes(end) = [];
    end
    if numel(sizes) < 2
        return
    end

    pictures = struct('size', sizes(1:2), 'channels', 1, 'depth', 'uint8', 'is_clip', is_clip);
    if numel(sizes) >= 3 && sizes(3) == 3
        pictures.channels = 3;
    end
    peak = max([input.peaks, 0]);
    if peak > 2^14
        pictures.depth = 'uint16';
    elseif peak > 255
        pictures.depth = 'double'; % measurements, which keep their values
    end
end

function check_record(record)
    check = @(name, is_good) mpstensor.internal.check_field(record.layout, name, is_good, ...
                                                            'as tensor_fit left it');
    has_size = @(sizes) @(x) isnumeric(x) && (isempty(x) || isequal(size(x), sizes));
    check('kind', @ischar);
    check('columns', @iscellstr);
    check('size', has_size([1, 3]));
    check('directions', has_size([3, 3]));
    check('voxels', has_size([2, 3]));
    check('rate', has_size([1, 1]));
    check('channels', has_size([1, 1]));
    if ~isempty(record.pictures)
        mpstensor.internal.check_fields(record.pictures, {'size', [1, 2]; 'channels', [1, 1]});
        mpstensor.internal.check_field(record.pictures, 'depth', @ischar, 'a class');
        mpstensor.internal.check_field(record.pictures, 'is_clip', @isscalar, 'true or false');
    end
end

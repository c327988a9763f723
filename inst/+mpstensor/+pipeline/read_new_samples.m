function [Y, given] = read_new_samples(input, Y, options)
    % Samples for a fit, checked and with the samples last, from an array, a cell of sequences or
    % files. `input` is what the fit remembers of its own. `options` has SampleDim, and may have
    % BadFiles. `given` has what files say of each.
    given = struct('files', {cell(0, 1)}, 'labels', [], 'groups', [], 'is_test', [], ...
                   'names', [], 'notes', {cell(0, 1)}, 'skipped', [], 'windows', []);
    sample_dim = options.SampleDim;
    if mpstensor.files.is_path(Y)
        Y = mpstensor.pipeline.load_for_fit(input, Y, options);
    end
    if isstruct(Y) && isscalar(Y) && all(isfield(Y, {'X', 'files', 'labels'}))
        for name = intersect(fieldnames(given), fieldnames(Y))'
            given.(name{1}) = Y.(name{1});
        end
        Y = Y.X;
        sample_dim = numel(input.sample_size) + 1;
    elseif input.is_complex
        sample_dim = sample_dim + 1;
    elseif ~iscell(Y) && isempty(sample_dim)
        doubt_colours(input, Y);
    end
    if input.is_complex
        Y = mpstensor.data.as_parts(Y);
    end

    allows_gaps = ~isempty(input.filler);
    if iscell(Y) || ~isempty(input.time_mode)
        Y = as_sequences(input, Y, sample_dim, allows_gaps);
    else
        if isempty(sample_dim)
            sample_dim = find_sample_dim(input, size(Y));
        end
        Y = mpstensor.data.samples_of_size(Y, input.sample_size, sample_dim, 'Y');
        mpstensor.data.check_finite(Y, numel(input.sample_size) + 1, allows_gaps);
    end
    doubt_values(input, Y);
end

% Samples lie as the fit's array had them, or else last, or else as its files had them. load_tensors
% puts those last, so where both fit, either may be meant.
function dim = find_sample_dim(input, sizes)
    fits = @(dim) ~isempty(dim) && mpstensor.data.lie_along(sizes, input.sample_size, dim);
    dim = numel(input.sample_size) + 1;
    if fits(input.sample_dim)
        dim = input.sample_dim;
    elseif fits(input.stored_dim) && ~fits(dim)
        dim = input.stored_dim;
    elseif fits(input.stored_dim) && input.stored_dim < dim && ~fits(Inf)
        warning('mpstensor:ambiguousData', ...
                ['Y is %s, and its samples are taken to be last, though the training files had ' ...
                 'them along dimension %d; ''SampleDim'' says which is meant'], ...
                mpstensor.size_text(sizes), input.stored_dim);
    end
end

%% Sequences

% An array is one sequence, or several of one length.
function Y = as_sequences(input, Y, sample_dim, allows_gaps)
    order = numel(input.sample_size);
    if ~iscell(Y)
        Y = mpstensor.data.check_array(Y, 'Y');
        if isempty(sample_dim)
            sample_dim = order + 1;
        end
        sample_dim = min(sample_dim, ndims(Y) + 1);
        is_vectors = isequal(input.sample_size(1:end - 1), 1) && ~isvector(Y) && ismatrix(Y);
        if is_vectors
            sample_dim = min(sample_dim, 2);
        end
        others = find((1:max(ndims(Y), sample_dim)) ~= sample_dim);
        count = size(Y, sample_dim) * ~isempty(Y);
        Y = num2cell(permute(Y, [others, sample_dim]), 1:numel(others));
        Y = Y(1:count);
    end

    if ~isempty(input.time_mode)
        Y = mpstensor.data.read_sequences(Y, allows_gaps, input.sample_size, input.time_mode);
        if isfield(input, 'trims_silence')
            Y = mpstensor.data.without_silence(Y, input.sample_size);
        end
        return
    end

    % A fit on an array takes a cell of samples of its own size.
    for k = 1:numel(Y)
        name = sprintf('sample %d of the cell', k);
        Y{k} = mpstensor.data.samples_of_size(Y{k}, input.sample_size, Inf, name);
    end
    Y = mpstensor.data.join([{zeros([input.sample_size, 0])}, Y(:)'], order + 1);
    mpstensor.data.check_finite(Y, order + 1, allows_gaps);
end

%% Doubts

function doubt_colours(input, Y)
    sizes = input.sample_size;
    could_be_pictures = numel(sizes) == 2 && min(sizes) >= 8 && max(sizes) <= 4 * min(sizes) && ...
                        isempty(input.sample_dim) && isempty(input.time_mode);
    if could_be_pictures && size(Y, 3) == 3 && isequal(size(Y), [sizes, 3])
        warning('mpstensor:colourOrGrey', ...
                ['Y is %s, and is taken as three grey samples. If it is one colour picture, ' ...
                 'give its file or rgb2gray(Y); if not, ''SampleDim'', 3 says so'], ...
                mpstensor.size_text(size(Y)));
    end
end

% Pictures scaled to 1 for a fit on bytes, or volts for microvolts, would get answers at random.
function doubt_values(input, Y)
    if isempty(input.peaks) || isempty(Y)
        return
    end
    peaks = mpstensor.data.peaks(Y, input.sample_size);
    is_faint = peaks(2) > 0 && peaks(2) < input.peaks(1) / 20;
    is_loud = peaks(1) > 20 * input.peaks(2);
    if is_faint || is_loud
        warning('mpstensor:valueRange', ...
                ['these samples reach %.3g, far from the range of the training samples, which ' ...
                 'reached %.3g to %.3g. Give them in the same units'], peaks(2), input.peaks);
    end
end

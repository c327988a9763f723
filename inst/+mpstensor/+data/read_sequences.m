function [sequences, sample_size, time_mode] = read_sequences(X, allows_gaps, sample_size, ...
                                                              time_mode)
    % Checks a cell of samples that differ at most in the length of one mode, and makes that mode
    % the last. The size returned has the median length. A model gives its own size and mode.
    sequences = X(:);
    is_good = (cellfun(@isnumeric, sequences) | cellfun('islogical', sequences)) & ...
              cellfun('isreal', sequences) & ~cellfun('isempty', sequences);
    if ~all(is_good)
        k = find(~is_good, 1);
        error('mpstensor:dataClass', ...
              ['sample %d of the cell is %s; each must be a real double, single, logical ' ...
               'or integer array, and not empty'], k, mpstensor.describe(sequences{k}));
    end
    sequences = cellfun(@(x) full(double(x)), sequences, 'UniformOutput', false);
    for k = find(~cellfun(@(x) all(isfinite(x(:))), sequences'))
        mpstensor.data.check_finite(sequences{k}(:), 2, allows_gaps, k - 1);
    end

    if nargin < 3
        if isempty(sequences)
            error('mpstensor:emptyData', 'X is an empty cell; at least one sample is needed');
        end
        [sample_size, time_mode] = find_layout(sequences);
    end

    order = numel(sample_size);
    modes = [find((1:order) ~= time_mode), time_mode];
    has_one_channel = isequal(sample_size(1:end - 1), 1);
    for k = 1:numel(sequences)
        x = sequences{k};
        if has_one_channel && isvector(x)
            sequences{k} = x(:)';
        elseif ndims(x) <= order && all(size(x, modes(1:end - 1)) == sample_size(1:end - 1))
            sequences{k} = permute(x, modes);
        else
            wanted(modes) = [sample_size(1:end - 1), NaN];
            error('mpstensor:sampleSize', ...
                  'sample %d is %s, where %s is wanted, for any length N', ...
                  k, mpstensor.size_text(size(x)), strrep(mpstensor.size_text(wanted), 'NaN', 'N'));
        end
    end
end

% Time is the mode whose size varies most often; if none does, it is the last.
function [sample_size, time_mode] = find_layout(sequences)
    if all(cellfun(@isvector, sequences)) && ...
       (all(cellfun(@isrow, sequences)) || all(cellfun(@iscolumn, sequences)))
        sample_size = [1, round(median(cellfun('length', sequences)))];
        time_mode = 2;
        return
    end
    order = max(cellfun('ndims', sequences));
    sizes = cell2mat(cellfun(@(x) size(x, 1:order), sequences, 'UniformOutput', false));
    variety = sum(sizes ~= mode(sizes, 1), 1);
    time_mode = find(variety == max(variety), 1, 'last');
    sample_size = [sizes(1, (1:order) ~= time_mode), round(median(sizes(:, time_mode)))];
end

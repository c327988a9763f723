function X = resample(sequences, sample_size)
    % A cell of sequences as one array, each stretched or squeezed to the length in `sample_size`.
    % An array is given back as it is.
    if ~iscell(sequences)
        X = sequences;
        return
    end
    channel_count = prod(sample_size(1:end - 1));
    X = zeros(channel_count, sample_size(end), numel(sequences));
    lengths = cellfun('prodofsize', sequences(:)) / channel_count;
    for old_length = unique(lengths)'
        weights = tent_weights(old_length, sample_size(end));
        for k = find(lengths == old_length)'
            X(:, :, k) = reshape(double(sequences{k}), channel_count, old_length) * weights;
        end
    end
    X = reshape(X, [sample_size, numel(sequences)]);
end

% Linear interpolation, whose tents widen when squeezing so that no step is passed over. A sparse
% matrix keeps a gap from spreading beyond its neighbours.
function weights = tent_weights(old_length, new_length)
    places = linspace(1, old_length, new_length);
    reach = max(old_length / new_length, 1);
    steps = round(places) + (-ceil(reach):ceil(reach))';
    heights = max(1 - abs(steps - places) / reach, 0) .* (steps >= 1 & steps <= old_length);

    columns = (1:new_length) + zeros(size(steps));
    weights = sparse(min(max(steps, 1), old_length), columns, heights ./ sum(heights, 1), ...
                     old_length, new_length);
end

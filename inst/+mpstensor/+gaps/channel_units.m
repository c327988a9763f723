function [offsets, scales] = channel_units(X)
    % What gives each channel a mean of 0, and a deviation of 1 if their units differ much. Channels
    % are the slices of the shortest mode, if it is short and each is known well enough.
    most_channels = 32;
    least_known = 20;
    most_spread = 4;

    [offsets, scales] = deal(0, 1);
    [count, mode] = min(size(X));
    if count > most_channels
        return
    end
    channels = reshape(permute(X, [1:mode - 1, mode + 1:ndims(X), mode]), [], count);
    is_known = ~isnan(channels);
    known_counts = sum(is_known, 1);
    if any(known_counts < least_known)
        return
    end

    channels(~is_known) = 0;
    means = sum(channels, 1) ./ known_counts;
    deviations = sqrt(sum((is_known .* (channels - means)).^2, 1) ./ known_counts);
    along_mode = [ones(1, mode - 1), count, 1];
    offsets = reshape(means, along_mode);
    if max(deviations) > most_spread * min(deviations)
        scales = reshape(max(deviations, 1e-100), along_mode);
    end
end

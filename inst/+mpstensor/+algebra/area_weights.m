function weights = area_weights(old, new)
    % A column for each new pixel, which is the mean of the stretch of old ones that it covers.
    edges = (0:new) * old / new;
    overlap = min((1:old)', edges(2:end)) - max((0:old - 1)', edges(1:end - 1));
    weights = max(overlap, 0) * new / old;
end

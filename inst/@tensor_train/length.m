function count = length(t)
    % LENGTH  The size of a tensor train's longest mode.
    count = max(size(t));
end

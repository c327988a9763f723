function count = ndims(t)
    % NDIMS  The number of a tensor train's sizes.
    count = numel(size(t));
end

function last = end(t, position, count)
    % END  The last subscript of a mode of a tensor train.
    last = size(t, position);
    if count == 1
        last = numel(t);
    end
end

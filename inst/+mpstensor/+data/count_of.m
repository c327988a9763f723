function count = count_of(X, sample_size)
    % How many samples an array or a cell of sequences holds.
    if iscell(X)
        count = numel(X);
    else
        count = numel(X) / prod(sample_size);
    end
end

function mode = time_mode(sample_size)
    % The mode that a sequence runs along: the last, unless a matrix is plainly time x channel.
    mode = numel(sample_size);
    if mode == 2 && sample_size(1) >= 4 * sample_size(2) && sample_size(2) < 32
        mode = 1;
    end
end

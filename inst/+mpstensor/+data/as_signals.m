function S = as_signals(lift, Y)
    % Samples as channels x time x sample, where time is the lift's mode `along`. If that is the
    % last mode, it may have any length.
    order = numel(lift.sample_size);
    count = size(Y, order + 1);
    if mpstensor.data.is_along_last(lift)
        S = reshape(Y, prod(lift.sample_size(1:end - 1)), size(Y, order), count);
    else
        S = permute(reshape(Y, size(Y, 1), prod(lift.sample_size(2:end)), count), [2, 1, 3]);
    end
end

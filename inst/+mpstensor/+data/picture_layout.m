function [order, sizes] = picture_layout(sample_size)
    % A sample as height x width x channels: the order of its modes, and those three sizes. Further
    % modes count as channels. A first mode of at most 4 is the channels, as PyTorch has them.
    padded = [sample_size, 1, 1];
    order = 1:max(numel(sample_size), 3);
    if padded(1) <= 4 && padded(2) > 4 && padded(3) > 4
        order(1:3) = [2, 3, 1];
    end
    padded = padded(order);
    sizes = [padded(1:2), prod(padded(3:end))];
end

function values = uniform(sizes, seed)
    % Numbers spread evenly over (0, 1) that depend on their seed alone, as mpstensor.shuffle does.
    values = reshape((mpstensor_core('scramble', prod(sizes), seed) + 0.5) / 2^32, sizes);
end

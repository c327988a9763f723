function shares = random_shares(height, width, seed)
    % A matrix of numbers between 0 and 1 that look random. It leaves the state of `rand` alone.
    keys = mpstensor_core('scramble', height * width, seed);
    shares = reshape(keys + 0.5, height, width) / 2^32;
end

function print = array_print(X)
    % A number that tells an array from others, by its count of entries and a few of them.
    some = double(X(1:ceil(numel(X) / 997):end));
    print = numel(X) + mpstensor.algebra.fingerprints(real(some(:)) + pi * imag(some(:)));
end

function order = shuffle(count, seed)
    % MPSTENSOR.SHUFFLE  A random permutation that depends on its seed alone.
    %
    %   order = mpstensor.shuffle(count, seed)
    %
    % `order` is a column. It is the same in Octave and MATLAB, and the state of rand is neither
    % read nor changed. `seed` is one or more whole numbers.
    %
    % Example:
    %   mpstensor.shuffle(5, 1)
    [~, order] = sort(mpstensor_core('scramble', count, seed));
end

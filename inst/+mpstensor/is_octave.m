function yes = is_octave()
    % MPSTENSOR.IS_OCTAVE  Whether this is Octave rather than MATLAB.
    %
    % Example:
    %   mpstensor.is_octave()
    yes = exist('OCTAVE_VERSION', 'builtin') > 0;
end

function load_package(name)
    % MPSTENSOR.LOAD_PACKAGE  Load an Octave package, or say how to get it. MATLAB needs no loading.
    %
    %   mpstensor.load_package(name)
    %
    % Example:
    %   mpstensor.load_package('image')
    if ~mpstensor.is_octave()
        return
    end
    try
        pkg('load', name);
    catch failure
        error('mpstensor:package', ...
              ['this needs Octave''s %s package: install octave-%s (Debian, Ubuntu), or run ' ...
               '"pkg install -forge %s". Octave says: %s'], name, name, name, failure.message);
    end
end

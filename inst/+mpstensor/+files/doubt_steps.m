function doubt_steps(steps, name)
    % Doubts a volume whose slices are these distances apart, if one seems to be missing.
    if any(steps > 1.5 * min(steps))
        mpstensor.files.doubt('unevenSlices', ...
                              'the slices in %s are unevenly spaced; one may be missing', name);
    end
end

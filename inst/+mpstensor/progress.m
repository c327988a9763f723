function meter = progress(meter, count, verbose)
    % MPSTENSOR.PROGRESS  Say now and then how far long work has come. Short work stays silent.
    %
    %   meter = mpstensor.progress(title, total, verbose)   starts
    %   meter = mpstensor.progress(meter, done)             reports, if it is time to
    %
    % Example:
    %   meter = mpstensor.progress('counting', 3, true);
    %   for i = 1:3
    %       meter = mpstensor.progress(meter, i);
    %   end
    if ischar(meter)
        meter = struct('title', meter, 'total', count, 'verbose', verbose, 'start', tic(), ...
                       'due', 2);
    elseif meter.verbose && toc(meter.start) > meter.due
        fprintf('%s: %d of %d, %.0f s\n', meter.title, count, meter.total, toc(meter.start));
        meter.due = toc(meter.start) + 5;
    end
end

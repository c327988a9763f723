function check_room(bytes, what)
    % Refuses work that needs more memory than the machine, or the job's share of it, has.
    if bytes < 1e8
        return
    elseif nargin < 2
        what = 'this';
    end
    facts = mpstensor_system();
    if bytes > facts.memory
        error('mpstensor:memory', '%s needs %.4g GB of memory, and there are %.4g GB', what, ...
              bytes / 1e9, facts.memory / 1e9);
    end
end

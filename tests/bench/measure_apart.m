function figures = measure_apart(command)
    % The numbers that another process prints after "figures:".
    found = regexp(run_shell(command), 'figures:([^\n]*)', 'tokens', 'once');
    figures = sscanf(found{1}, '%f')';
end

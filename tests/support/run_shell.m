function output = run_shell(command)
    % What a command prints. It must succeed.
    [status, output] = system([command ' 2>&1 </dev/null']);
    assert(status == 0, 'status %d from %s:\n%s', status, command, output);
end

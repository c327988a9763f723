function command = octave_command(code)
    % A shell command that runs the code in a fresh Octave, which has this one's path.
    script = [tempname(pwd()) '.m'];
    mpstensor.write_file(script, sprintf('addpath(''%s'');\n%s\n', path(), code));
    command = sprintf('"%s" --norc --no-history --quiet "%s"', ...
                      fullfile(OCTAVE_HOME(), 'bin', 'octave-cli'), script);
end

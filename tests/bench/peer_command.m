function command = peer_command(python, words)
    % Runs peers.py. NumPy has its own OpenBLAS, which must be left to choose its best kernel.
    command = sprintf('env -u OPENBLAS_CORETYPE -u OPENBLAS_L2_SIZE "%s" -W ignore "%s" %s', ...
                      python, project_path('tests', 'bench', 'peers.py'), words);
end

function answer = cluster(command, values)
    % Passes a command to the MPI link, if that was built.
    if exist('mpstensor_mpi', 'file') ~= 3
        error('mpstensor:noMpi', ...
              ['''Distributed'' needs MPI, and this mpstensor was built without it. Install ' ...
               'mpicc and MPI''s headers (Debian and Ubuntu: libopenmpi-dev and openmpi-bin), ' ...
               'then mpstensor again; "pkg install -verbose" shows whether mpicc fails']);
    end
    answer = mpstensor_mpi(command, values);
end

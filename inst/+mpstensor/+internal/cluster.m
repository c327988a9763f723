function answer = cluster(command, values)
    % Passes a command to the MPI link, if that was built.
    if exist('mpstensor_mpi', 'file') ~= 3
        error('mpstensor:noMpi', ...
              ['''Distributed'' needs MPI, and mpicc was not found when mpstensor was built. ' ...
               'Install MPI (Debian and Ubuntu: libopenmpi-dev and openmpi-bin), then install ' ...
               'mpstensor again']);
    end
    answer = mpstensor_mpi(command, values);
end

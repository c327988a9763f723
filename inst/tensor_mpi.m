function [rank, count] = tensor_mpi(varargin)
    % TENSOR_MPI  This process's rank, and the number of processes in its MPI job.
    %
    %   [rank, count] = tensor_mpi()
    %
    % Ranks count from 0. Outside mpirun, or if the package was built without MPI, the rank is 0
    % and the count is 1. Start a job as: mpirun -n 4 octave-cli script.m
    %
    % Example:
    %   [rank, count] = tensor_mpi();
    %   my_files = rank + 1:count:12
    %
    % See also mps_train, tensor_source.
    mpstensor.internal.check_inputs(nargin, 0, 0, '[rank, count] = tensor_mpi()');
    place = [0, 1];
    if exist('mpstensor_mpi', 'file') == 3
        place = mpstensor_mpi('place');
    end
    rank = place(1);
    count = place(2);
end

%!error <the form is> tensor_mpi(1)

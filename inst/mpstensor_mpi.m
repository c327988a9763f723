% MPSTENSOR_MPI  Internal: the link to MPI behind tensor_mpi and the option 'Distributed'.
%
% See also tensor_mpi.

% MPSTENSOR_MPI  Internal: the link to MPI behind tensor_mpi and the option 'Distributed'.
%
%   place = mpstensor_mpi('place')                     [rank, count]
%   total = mpstensor_mpi('sum', values)
%   mpstensor_mpi('join'), mpstensor_mpi('leave')      around work that all processes do together
%   mpstensor_mpi('fail', cause, message)              tells the others of an error in that work
%
% See also tensor_mpi.

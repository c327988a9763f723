% MPSTENSOR_CORE  Internal: the C code behind the package's .m files.
%
%   ... = mpstensor_core(command, ...)
%
% The commands are 'alone', 'contract', 'kernel', 'lift', 'modes', 'nearest', 'same' and 'table'.
% Each is a file of src/internal, and internal.h there gives their arguments.
%
% See also mpstensor_system.

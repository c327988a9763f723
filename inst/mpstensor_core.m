% MPSTENSOR_CORE  Internal: the C code behind the package's .m files.
%
%   ... = mpstensor_core(command, ...)
%
% src/internal/internal.h lists the commands, with their arguments.
%
% See also mpstensor_system.

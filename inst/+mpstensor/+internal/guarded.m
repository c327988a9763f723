function [cause, message, varargout] = guarded(name, varargin)
    % Calls a function for a MEX file, and hands back its error in place of raising it.
    % The MEX file must free its memory and tell the other MPI processes before it fails.
    cause = '';
    message = '';
    varargout = cell(1, nargout - 2);
    try
        [varargout{:}] = feval(name, varargin{:});
    catch failure
        cause = mpstensor.internal.cause_of(failure);
        message = strrep(failure.message, 'mpstensor_mpi: ', '');
    end
end

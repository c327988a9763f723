function [cause, message, varargout] = guarded(name, varargin)
    % Calls an internal function for a MEX file, and hands back its error in place of raising it.
    % The MEX file must free its memory and tell the other MPI processes before it fails.
    cause = '';
    message = '';
    varargout = cell(1, nargout - 2);
    try
        [varargout{:}] = feval(['mpstensor.internal.' name], varargin{:});
    catch failure
        cause = 'internal';
        if strncmp(failure.identifier, 'mpstensor:', 10)
            cause = failure.identifier(11:end);
        elseif any(strcmp(failure.identifier, {'Octave:bad-alloc', 'MATLAB:nomem'}))
            cause = 'memory';
        end
        message = regexprep(failure.message, '^mpstensor_mpi: ', '');
    end
end

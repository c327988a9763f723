function warn(cause, format, varargin)
    % The warning mpstensor:<cause> about the user's data. Where in the package it was made is no
    % help, so that is not shown.
    old = warning('query', 'backtrace');
    restore = onCleanup(@() warning(old.state, 'backtrace'));
    warning('off', 'backtrace');
    warning(['mpstensor:' cause], format, varargin{:});
end

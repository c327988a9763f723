function refuse(file, reason, varargin)
    % The error for a file that cannot be read. The reason is a format for sprintf.
    error('mpstensor:badFile', 'cannot read %s: %s', file, sprintf(reason, varargin{:}));
end

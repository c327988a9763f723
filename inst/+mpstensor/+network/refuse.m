function refuse(file, reason, varargin)
    % The error for a network's file that is damaged or unsuitable. The reason is for sprintf.
    error('mpstensor:networkFile', 'cannot use %s: %s', file, sprintf(reason, varargin{:}));
end

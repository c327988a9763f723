function doubt(cause, format, varargin)
    % A decision of the loader that may well be wrong: a note, and the warning mpstensor:<cause>.
    mpstensor.files.note({}, format, varargin{:});
    warning(['mpstensor:' cause], format, varargin{:});
end

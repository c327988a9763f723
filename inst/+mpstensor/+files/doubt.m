function doubt(cause, format, varargin)
    % A decision of the loader that may well be wrong: a note, and the warning mpstensor:<cause>.
    % A file that is read twice in one load warns once.
    [~, is_new] = mpstensor.files.note('', format, varargin{:});
    if is_new
        mpstensor.internal.warn(cause, format, varargin{:});
    end
end

function yes = any(t, varargin)
    % ANY  Refused, as logical is.
    yes = logical(t);
end

function yes = all(t, varargin)
    % ALL  Refused, as logical is.
    yes = logical(t);
end

function t = vertcat(varargin)
    % VERTCAT  Refused, as cat is.
    t = cat(1, varargin{:});
end

function t = horzcat(varargin)
    % HORZCAT  Refused, as cat is.
    t = cat(1, varargin{:});
end

function t = cat(~, t, varargin)
    % CAT  Tensor trains cannot be joined into an array.
    if nargin > 2
        error('mpstensor:dataClass', 'trains cannot be joined; keep several in a cell');
    end
end

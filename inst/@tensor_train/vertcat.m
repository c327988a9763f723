function t = vertcat(t, varargin)
    % VERTCAT  Tensor trains cannot be joined into an array.
    if nargin > 1
        error('mpstensor:dataClass', 'trains cannot be joined with [ ]; keep several in a cell');
    end
end

function count = numel(t, varargin)
    % NUMEL  The number of entries that a tensor train stands for.
    count = prod(size(t));
    if nargin > 1
        count = 1; % Octave is asking how many values an index gives
    end
end

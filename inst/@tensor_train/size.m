function varargout = size(t, modes)
    % SIZE  The sizes of a tensor train's modes.
    %
    %   sizes = size(t)
    %   sizes = size(t, modes)
    %   [m, n, ...] = size(t)
    %
    % There is one for each core, also for last modes of size 1. A train of one core is a column.
    sizes = mode_sizes(t.cores);
    sizes(end + 1:max(2, nargout)) = 1;
    if nargin > 1
        modes = mpstensor.check_value('the list of modes', modes, 'sizes');
        sizes(end + 1) = 1;
        sizes = sizes(min(modes, end));
    end
    varargout = {sizes};
    if nargout > 1
        varargout = num2cell([sizes(1:nargout - 1), prod(sizes(nargout:end))]);
    end
end

function [total, exponent] = sum(t, modes)
    % SUM  The sum of all entries of a tensor train, or its sums over some modes.
    %
    %   total = sum(t)
    %   [f, e] = sum(t)
    %   s = sum(t, modes)
    %
    % The second form gives the total as f * 2^e. In the third, s is a train in which those modes
    % have size 1; or a number, if they are all the modes.
    order = numel(t.cores);
    if nargin < 2 || isequal(modes, 'all')
        modes = 1:order;
    elseif ~isempty(modes)
        modes = mpstensor.check_value('the list of modes', modes, 'sizes');
    end
    if any(modes > ndims(t)) || numel(unique(modes)) < numel(modes)
        error('mpstensor:subscript', 'the modes are %s; they must differ, and be from 1 to %d', ...
              mpstensor.describe(modes), order);
    end

    modes = modes(modes <= order);
    t.cores(modes) = cellfun(@(core) sum(core, 2), t.cores(modes), 'UniformOutput', false);
    t.cores = balanced(t.cores, 0);
    [total, exponent] = deal(t, 0);
    if numel(modes) == order
        [total, exponent] = mpstensor_core('train', 'dot', num2cell(ones(1, order)), t.cores);
        if nargout < 2
            total = as_number(total, exponent, 'sum');
        end
    end
end

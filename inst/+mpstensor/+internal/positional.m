function [values, options] = positional(inputs, count)
    % Splits inputs into `count` optional values, [] where left out, and the options after them.
    given = min([find(cellfun(@ischar, inputs), 1) - 1, numel(inputs), count]);
    values = [inputs(1:given), cell(1, count - given)];
    options = inputs(given + 1:end);
end

function [result, printed] = quietly(call, varargin)
    % A call's result, and what it would have printed.
    result = [];
    printed = evalc('result = call(varargin{:});');
end

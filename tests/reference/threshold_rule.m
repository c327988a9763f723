function rule = threshold_rule(epsilon)
    % The paper's rule: the fewest singular values whose plain sum reaches epsilon of the whole.
    rule = @(values) find(cumsum(values) >= epsilon * sum(values), 1);
end

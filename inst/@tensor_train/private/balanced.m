function C = balanced(C, exponent)
    % Checks cores, and multiplies their train by 2^exponent. Cores of wildly different scales are
    % brought together, by powers of two, so that the trains of a sum stay in step along the chain.
    shifts = mpstensor_core('train', 'balance', C, exponent);
    for k = find(shifts)
        C{k} = shifted(C{k}, shifts(k));
    end
end

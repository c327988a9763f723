function ranges = blocks(count, elements_each)
    % The numbers 1 to count as a row of cells, each with about 16 MB of doubles' worth of samples.
    step = ceil(2^21 / max(elements_each, 1));
    ranges = arrayfun(@(first) first:min(first + step - 1, count), 1:step:count, ...
                      'UniformOutput', false);
end

function ranges = batches(count)
    % The numbers 1 to count as a row of cells, each with a few pictures for every thread. A larger
    % batch would need fresh memory, which is slow, and would keep Ctrl-C waiting.
    facts = mpstensor_system();
    step = 4 * facts.threads;
    ranges = arrayfun(@(first) first:min(first + step - 1, count), 1:step:count, ...
                      'UniformOutput', false);
end

function first = copies(dataset)
    % For each sample, the number of the first sample that is exactly equal to it.
    [~, leaders, group] = unique(dataset.prints, 'first');
    first = reshape(leaders(group), [], 1);
    if ~dataset.is_in_memory
        return
    end

    % Rounding can give two samples one fingerprint, so look at those that share one.
    sample = @(k) mpstensor.data.take(dataset.X, dataset.sample_size, k);
    for k = find(first ~= (1:numel(first))')'
        while first(k) < k && ~isequaln(sample(k), sample(first(k)))
            first(k) = first(k) + find(group(first(k) + 1:k) == group(k), 1);
        end
    end
end

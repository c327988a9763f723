function first = copies(dataset)
    % For each sample, the number of the first sample of which it is an exact copy, or else its own.
    % Samples that are equal by chance are no copies. A dataset that is not in memory must bring
    % its `match_chance`.
    [~, leaders, group] = unique(dataset.prints, 'first');
    first = reshape(leaders(group), [], 1);
    own = (1:numel(first))';
    if isequal(first, own)
        return
    elseif dataset.is_in_memory
        dataset.match_chance = mpstensor.data.match_chance(dataset.X, dataset.sample_size);
    end

    pair_count = numel(own) * (numel(own) - 1) / 2;
    if mpstensor.data.are_chance_matches(first(first ~= own), pair_count, dataset.match_chance)
        first = own;
    elseif dataset.is_in_memory
        % Rounding can give two samples one fingerprint, so look at those that share one.
        sample = @(k) mpstensor.data.take(dataset.X, dataset.sample_size, k);
        for k = find(first ~= own)'
            while first(k) < k && ~isequaln(sample(k), sample(first(k)))
                first(k) = first(k) + find(group(first(k) + 1:k) == group(k), 1);
            end
        end
    end
end

function effect = design_effect(values, group)
    % How many times as large the variance of the values' mean is as that of independent ones, where
    % those of a group go together. It is at least 1. `group` may be empty.
    effect = 1;
    deviations = values - mean(values);
    count = numel(unique(group));
    if count > 1 && any(deviations)
        sums = accumarray(group, deviations);
        effect = max(sum(sums.^2) / sum(deviations.^2) * count / (count - 1), 1);
    end
end

function [effect, group_count] = design_effect(values, group)
    % How many times as large the variance of the values' mean is as that of independent ones, where
    % those of a group go together. It is at least 1. `group` may be empty. Groups of uneven sizes
    % tell as much as `group_count` equal ones, by Kish's formula.
    effect = 1;
    sizes = nonzeros(accumarray(group(:), 1));
    group_count = sum(sizes)^2 / max(sum(sizes.^2), 1);

    % The jackknife: how far the mean moves when each group is left out.
    deviations = values - mean(values);
    if numel(sizes) > 1 && any(deviations)
        [~, ~, group] = unique(group);
        moves = accumarray(group, deviations) ./ (numel(values) - sizes);
        variance = sum(moves.^2) * (1 - 1 / numel(sizes));
        effect = max(variance / (sum(deviations.^2) / numel(values)^2), 1);
    end
end

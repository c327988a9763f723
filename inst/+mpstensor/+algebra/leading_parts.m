function [columns, core_sizes] = leading_parts(whole, F, counts)
    % For each count, the leading part of the cores that has at most so many entries: its columns
    % in F, and its size. The rows of F are cores of size `whole`.
    places = cell(1, numel(whole) + 1);
    [places{:}] = ind2sub([whole, 1], (1:size(F, 2))');
    places = [places{1:end - 1}];
    variances = variances_of(F);

    % Each part grows from the one before.
    columns = cell(size(counts));
    core_sizes = cell(size(counts));
    part = ones(size(whole));
    [~, rising] = sort(counts);
    for i = rising(:)'
        part = grow(part, whole, counts(i), places, variances);
        core_sizes{i} = part;
        columns{i} = find(all(places <= part, 2))';
    end
end

% In any one unit. F may be large, so it is scaled only if its squares need that.
function variances = variances_of(F)
    deviations = F - (ones(1, size(F, 1)) / size(F, 1)) * F;
    variances = dot(deviations, deviations, 1);
    if ~(sum(variances) > 1e-100 && sum(variances) < 1e100)
        variances = sum(mpstensor.algebra.standard_frame(F).^2, 1);
    end
end

% Adds slice after slice, each time the one with the most variance for its size.
function part = grow(part, whole, count, places, variances)
    if prod(whole) <= count
        part = whole;
    end
    while true
        slice_sizes = prod(part) ./ part;
        can_grow = part < whole & prod(part) + slice_sizes <= count;
        if ~any(can_grow)
            return
        end

        % An entry is in an axis's next slice if it lies one step beyond on that axis alone.
        beyond = max(places - part, 0);
        in_next_slice = beyond .* (sum(beyond, 2) == 1);
        gains = (variances * in_next_slice) .* part;
        gains(~can_grow) = -1;
        [~, best] = max(gains);
        part(best) = part(best) + 1;
    end
end

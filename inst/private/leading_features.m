function [columns, cores] = leading_features(model, F, counts)
    % For each count, the columns of F that a model with at most so many features would give. For
    % MPS and HOOI that is the leading part of the core, whose size is in `cores`.
    cores = cell(size(counts));
    columns = arrayfun(@(count) 1:min(count, size(F, 2)), counts, 'UniformOutput', false);
    if ~any(strcmp(model.method, {'mps', 'hooi'}))
        return
    end
    whole = core_size(model);
    places = cell(1, numel(whole) + 1);
    [places{:}] = ind2sub([whole, 1], (1:size(F, 2))');
    places = [places{1:end - 1}];
    variances = sum(standard_frame(F).^2, 1);
    core = ones(size(whole));
    [~, rising] = sort(counts);
    for i = rising(:)'
        core = grow(core, whole, counts(i), places, variances);
        cores{i} = core;
        columns{i} = find(all(places <= core, 2))';
    end
end

% Adds slice after slice, each time the one with the most variance for its size.
function core = grow(core, whole, count, places, variances)
    if prod(whole) <= count
        core = whole;
    end
    open = core < whole & prod(core) ./ core .* (core + 1) <= count;
    while any(open)
        beyond = max(places - core, 0);
        gains = variances * (beyond .* (sum(beyond, 2) == 1)) .* core;
        gains(~open) = -1;
        [~, axis] = max(gains);
        core(axis) = core(axis) + 1;
        open = core < whole & prod(core) ./ core .* (core + 1) <= count;
    end
end

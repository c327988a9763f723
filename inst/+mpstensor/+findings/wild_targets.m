function texts = wild_targets(dataset)
    % A few targets that lie far outside the range of all the others, such as -999 for "unknown".
    texts = {};
    for column = 1:size(dataset.truth, 2)
        targets = dataset.truth(:, column);
        is_wild = find_wild(targets);
        if any(is_wild)
            wild = find(is_wild, 6);
            names = mpstensor.data.sample_names(dataset.origin, wild);
            entries = arrayfun(@(i) {sprintf('%s has %g', names{i}, targets(wild(i)))}, ...
                               1:numel(wild));
            texts{end + 1} = sprintf(['target %d lies from %g to %g, but for %d of the ' ...
                                      'samples: %s. One such value can spoil every ' ...
                                      'prediction. If it marks a gap or is a slip, leave its ' ...
                                      'sample out'], column, min(targets(~is_wild)), ...
                                     max(targets(~is_wild)), nnz(is_wild), ...
                                     mpstensor.files.some_names(entries));
        end
    end
end

% The most that can be cut off, up to a fifth, with a gap of several times the rest's range.
function is_wild = find_wild(targets)
    [deviations, order] = sort(abs(targets - median(targets)));
    sorted = targets(order);
    ranges = cummax(sorted) - cummin(sorted);
    count = numel(targets);

    % A long tail has wide gaps by its nature, so there the gap must be wider still.
    kept = (max(ceil(0.8 * count), 7):count - 1)';
    has_long_tail = deviations(ceil(kept / 2)) < ranges(kept) / 15;
    least_gaps = ranges(kept) .* (4 + 46 * has_long_tail);
    cut = kept(find(deviations(kept + 1) - deviations(kept) > least_gaps & ranges(kept) > 0, 1));

    is_wild = false(count, 1);
    if ~isempty(cut)
        is_wild(order(cut + 1:end)) = true;
    end
end

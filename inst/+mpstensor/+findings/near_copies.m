function texts = near_copies(dataset)
    % Samples that come in tight clusters within their class, as frames of one clip or noisy copies
    % of one picture do. Some samples are compared with all, on some of their entries.
    texts = {};
    count = numel(dataset.index);
    entry_count = prod(dataset.sample_size);
    if count < 16 || entry_count < 16
        return
    end
    entries = unique(ceil(entry_count * mpstensor.algebra.uniform([min(2 * entry_count, 300), ...
                                                                   1], 71)));
    values = some_entries(dataset, entries);
    F = mpstensor.algebra.standard_frame(values');
    probes = unique(round(linspace(1, count, 32)));
    squares = sum(F.^2, 2);
    distances = sqrt(max(squares + squares(probes)' - 2 * F * F(probes, :)', 0));

    jumps = NaN(size(probes));
    partners = zeros(size(probes));
    for p = 1:numel(probes)
        [jumps(p), partners(p)] = find_jump(distances(:, p), probes(p), dataset);
    end

    % Where samples vary in only a way or two, some jumps come by chance. So they do where these
    % entries are often equal by chance.
    known = jumps(~isnan(jumps));
    if numel(known) >= 8 && (mean(known > 2) >= 0.75 || mean(known > 8) >= 0.3) && ...
       count * mpstensor.data.match_chance(values, numel(entries)) < 0.1
        [~, best] = max(jumps);
        texts = {['many samples are near copies of a few others: ', ...
                  mpstensor.findings.about_neighbours(dataset, [probes(best), partners(best)])]};
    end
end

% Those of a sequence are taken at the same shares of its length.
function values = some_entries(dataset, entries)
    sizes = dataset.sample_size;
    if ~iscell(dataset.X)
        X = reshape(dataset.X, prod(sizes), []);
        values = double(X(entries, :));
        return
    end
    [channels, steps] = ind2sub([prod(sizes(1:end - 1)), sizes(end)], entries);
    values = zeros(numel(entries), numel(dataset.X));
    for k = 1:numel(dataset.X)
        x = reshape(dataset.X{k}, prod(sizes(1:end - 1)), []);
        values(:, k) = x(channels + size(x, 1) * (ceil(steps * size(x, 2) / sizes(end)) - 1));
    end
end

% The largest factor by which the sorted distances to a sample's class jump from near ones to usual
% ones, and its nearest neighbour. Its exact copies and its group share its fold, and are no leak.
function [jump, partner] = find_jump(distances, probe, dataset)
    is_other = dataset.index == dataset.index(probe) & dataset.prints ~= dataset.prints(probe);
    if ~isempty(dataset.group)
        is_other = is_other & dataset.group ~= dataset.group(probe);
    end
    others = find(is_other);
    jump = NaN;
    partner = 0;
    if numel(others) >= 7
        [sorted, order] = sort(distances(others));
        near = (1:floor(numel(others) / 3))';
        is_usual = sorted(near + 1) > 0.5 * sorted(ceil(end / 2));
        jump = max(is_usual .* sorted(near + 1) ./ max(sorted(near), realmin));
        partner = others(order(1));
    end
end

function split = assign_folds(dataset, fold_count, seed)
    % How a dataset in memory is split, with every class spread evenly and every group kept whole:
    %   fold         A number for each sample.
    %   is_held      Which samples can tell recipes apart when their fold is held out.
    %   numbers      A row of the folds that have such samples.
    %   copy_count   How many are exact copies of others, with which they stay.
    %   unit_count   How many groups there are, or else samples.
    % A fold_count of Inf gives each of those a fold.
    [group, split.copy_count] = join_copies(dataset);
    units = (1:numel(dataset.index))';
    if ~isempty(group)
        [~, ~, units(:)] = unique(group);
    end
    split.unit_count = max(units);

    if isinf(fold_count)
        split.fold = units;
    elseif isempty(group)
        split.fold = deal_out(dataset.index, fold_count, seed);
    else
        split.fold = place_groups(dataset.index, group, fold_count, seed);
    end

    split = mpstensor.search.mark_held(split, dataset, true(size(units)));
end

% A copy on the other side of a fold would be recognised, not classified. The groups stay as they
% are if there are no copies, or if joining would leave only one group.
function [group, copy_count] = join_copies(dataset)
    group = dataset.group;
    first = mpstensor.data.copies(dataset);
    copy_count = nnz(first ~= (1:numel(first))');
    if copy_count == 0
        return
    end

    % Each sample takes the least number among its copies and its group, until none changes.
    joined = first;
    before = [];
    while ~isempty(group) && ~isequal(joined, before)
        before = joined;
        joined = least_within(least_within(joined, group), first);
    end

    [~, ~, joined] = unique(joined);
    if max(joined) > 1
        group = joined(:);
    else
        copy_count = 0;
    end
end

function values = least_within(values, group)
    least = accumarray(group, values, [], @min);
    values = least(group);
end

% Class after class, in a random order within each, like cards round a table.
function fold = deal_out(index, fold_count, seed)
    earlier = cumsum([0; accumarray(index, 1)]);
    turn = earlier(index) + mpstensor.data.place_in_class(index, seed);
    fold = mod(turn - 1, fold_count) + 1;
end

% The largest groups go first, each to the fold that has least of its classes so far.
function fold = place_groups(index, group, fold_count, seed)
    members = sparse(index, group, 1);
    class_sizes = max(full(sum(members, 2)), 1);
    shares = diag(sparse(1 ./ class_sizes)) * members;

    groups = mpstensor.shuffle(max(group), seed);
    [~, by_size] = sort(full(sum(members(:, groups), 1)), 'descend');

    % Of folds that are alike in that, the emptiest.
    filled = zeros(size(members, 1), min(fold_count, max(group)));
    fold_of_group = zeros(max(group), 1);
    for g = groups(by_size)'
        [~, best] = min(shares(:, g)' * filled + 1e-9 * sum(filled, 1));
        filled(:, best) = filled(:, best) + shares(:, g);
        fold_of_group(g) = best;
    end
    [~, ~, fold] = unique(fold_of_group(group));
end

function [train, test] = holdout_split(labels, r, varargin)
    % HOLDOUT_SPLIT  Split samples at random into a training and a test set, class by class.
    %
    %   [train, test] = holdout_split(labels, r)
    %   [train, test] = holdout_split(data, r)
    %   [train, test] = holdout_split(..., name, value, ...)
    %
    % `r` is the share held out for testing, between 0 and 1. Exactly round(n (1 - r)) of the n
    % samples train. Each class gives its share, rounded down; the remainder goes first to classes
    % that would have no training sample, then to those that were rounded most, at random among
    % equals. Both results are sorted columns of indices.
    %
    % `data` is from load_tensors or tensor_windows, and brings its labels and groups. Windows are
    % split by large tiles, and the larger set then gives up those that overlap the other.
    %
    % Options:
    %   'Groups'  A label for each sample's subject or recording. Each group then lies on one side,
    %             and the shares are as near to `r` as whole groups allow.
    %   'Seed'    A whole number (0). The same seed gives the same split; vary it to get others.
    %
    % Example:
    %   [train, test] = holdout_split([1 1 1 1 2 2 2 2], 0.25, 'Seed', 1)
    %
    % See also tensor_evaluate, tensor_crossval.
    mpstensor.internal.check_inputs(nargin, 2, Inf, ...
                                    '[train, test] = holdout_split(labels, r, ...)');
    options = mpstensor.parse_options(varargin, {'Seed', 0, 'count'; 'Groups', [], 'any'});
    windows = [];
    if mpstensor.data.is_loaded(labels)
        [labels, options.Groups, windows] = read_loaded(labels, options.Groups);
    end
    index = mpstensor.data.encode_labels(labels);
    count = numel(index);
    r = mpstensor.check_value('r', r, 'fraction');

    train_count = round(count * (1 - r));
    if train_count == 0 || train_count == count
        error('mpstensor:option', ...
              'r is %g, which leaves one side of %d samples empty; it must be in (0, 1)', r, count);
    end

    if isempty(options.Groups)
        trains = split_samples(index, train_count, options.Seed);
    else
        groups = mpstensor.data.some_labels(options.Groups, 1:count, count, '''Groups''');
        trains = split_groups(index, mpstensor.data.encode_labels(groups, count), r, options.Seed);
    end
    tests = ~trains;
    if ~isempty(windows)
        [trains, tests] = leave_margin(windows, trains, tests, index, r);
    end
    train = find(trains);
    test = find(tests);
end

% The larger set gives up the windows that overlap the other.
function [trains, tests] = leave_margin(windows, trains, tests, index, r)
    if r <= 0.5
        trains = mpstensor.data.may_train(windows, tests);
    else
        tests = mpstensor.data.may_train(windows, trains);
    end

    lost_count = nnz(accumarray(index, trains) == 0);
    if lost_count > 0
        warning('mpstensor:unseenClass', ...
                ['%d of the %d classes have no training window, since all lie in or beside the ' ...
                 'test set; try another ''Seed'', or smaller windows'], lost_count, max(index));
    end
end

% Labels that are no classes, but targets or nothing at all, count as one class.
function [labels, groups, windows] = read_loaded(data, groups)
    labels = data.labels;
    are_targets = isnumeric(labels) && ...
                  (~iscolumn(labels) || numel(unique(labels)) > numel(labels) / 2);
    if isempty(labels) || are_targets
        labels = ones(size(data.is_test));
    end

    % A large share of small tiles would leave little but margins.
    windows = [];
    if mpstensor.data.is_windows(data.X)
        windows = data.X.windows;
        data.groups = mpstensor.data.number_tiles(windows, 4);
    end
    if isempty(groups) && numel(unique(data.groups)) > 1
        groups = data.groups;
    end
end

% Each class's share, rounded down; then one more for the most deserving.
function trains = split_samples(index, train_count, seed)
    count = numel(index);
    sizes = accumarray(index, 1);
    quota = floor(sizes * train_count / count);
    lots = mpstensor.shuffle(numel(sizes), [seed, 1]);
    [~, deserving] = sortrows([quota > 0, -mod(sizes * train_count, count), lots]);
    lucky = deserving(1:train_count - sum(quota));
    quota(lucky) = quota(lucky) + 1;

    trains = mpstensor.data.place_in_class(index, seed) <= quota(index);
end

% In a random order, a group is tested if that brings the test set nearer to its share, of each
% class and of the whole, and leaves every class something to train on.
function trains = split_groups(index, group, r, seed)
    if max(group) < 2
        error('mpstensor:option', 'all samples are in one of the ''Groups''; a split needs two');
    end
    counts = [sparse(index, group, 1); sparse(1, group, 1)];
    totals = full(sum(counts, 2));
    miss = @(tested) sum((tested - r * totals).^2 ./ totals);

    tested = zeros(size(totals));
    is_tested = false(max(group), 1);
    order = mpstensor.shuffle(max(group), [seed, 4]);
    for g = order'
        with_it = tested + counts(:, g);
        if miss(with_it) < miss(tested) && all(with_it < totals)
            tested = with_it;
            is_tested(g) = true;
        end
    end

    % If none does, the one that comes nearest is tested.
    if ~any(is_tested)
        [~, best] = min(arrayfun(@(g) miss(full(counts(:, g))), order));
        is_tested(order(best)) = true;
    end
    trains = ~is_tested(group);
end

%!assert(numel(holdout_split([1, 1, 1, 2, 2, 2], 0.5)), 3)
%!error <r is 50> holdout_split(1:4, 50)

function Y = refill(X, Y, sides, error_so_far, seed)
    % A better filling of the NaN entries of X than Y is. Blocks of Y with these sides are sorted
    % into a few kinds, each with a mean and a covariance. Every block then gets its expected value,
    % given its known entries, and the blocks are averaged where they overlap. The last number of
    % `seed` shifts the places at which they are cut. A block is taken less its own mean, its level.
    most_learned = 12000; % blocks; more would teach the kinds little
    noise_share = 0.1; % of the squared error so far: how loosely known entries are matched
    [first_block, corners] = place_blocks(size(X), sides, seed(end));
    cut = @(which) mpstensor_core('gaps', 'cut', Y, first_block, corners(which));

    % The kinds.
    learned = mpstensor.shuffle(numel(corners), [seed, 55]);
    learned = learned(1:min(most_learned, end));
    blocks = cut(learned);
    [kind_of, kinds, overall] = sort_into_kinds(blocks);
    [means, covariances, precisions] = describe_kinds(blocks, kinds, overall, ...
                                                      noise_share * error_so_far^2);

    % The kind of each block.
    all_kinds = zeros(size(corners));
    all_kinds(learned) = kinds;
    others = find(all_kinds == 0);
    for batch = mpstensor.data.blocks(numel(others), 8 * numel(first_block))
        all_kinds(others(batch{1})) = kind_of(cut(others(batch{1})));
    end

    % Deep in a hole no block has much to go by, and the filling so far has its say.
    votes = mpstensor_core('gaps', 'refill', Y, first_block, corners, X, all_kinds, means, ...
                           covariances, precisions);
    own_weight = 0.5 * numel(first_block) * (1 - nnz(isnan(X)) / numel(X));
    Y(:) = (votes(:, 1) + own_weight * Y(:)) ./ (votes(:, 2) + own_weight);
end

% The places of the first block's entries, and a row with that of each block's first entry.
function [first_block, corners] = place_blocks(sizes, sides, shift)
    overlap = 9; % about so many blocks cover an entry
    steps = max(round(sides / overlap^(1 / max(nnz(sides < sizes), 1))), 1);
    first_block = 1;
    corners = 1;
    for m = 1:numel(sizes)
        last = sizes(m) - sides(m);
        starts = unique([0, mod(shift, steps(m)):steps(m):last, last]);
        stride = prod(sizes(1:m - 1));
        first_block = first_block(:) + stride * (0:sides(m) - 1);
        corners = corners(:) + stride * starts;
    end
    [first_block, corners] = deal(first_block(:), corners(:)');
end

% k-means on the roots of the sizes of the blocks' leading components. Their signs do not count, so
% an edge from dark to light is of a kind with one from light to dark.
function [kind_of, kinds, overall] = sort_into_kinds(blocks)
    most_kinds = 16;
    least_of_a_kind = 100; % on average
    component_count = 12;

    [width, count] = size(blocks);
    middle = sum(blocks, 2) / count;
    some = blocks(:, 1:min(count, 2000)) - middle;
    overall = some * some' / size(some, 2);
    [vectors, ~] = mpstensor.algebra.factorise('eig', overall);
    leading = vectors(:, max(width - component_count + 1, 1):width)';
    features_of = @(blocks) sqrt(abs(leading * blocks - leading * middle));

    F = features_of(blocks);
    centres = F(:, 1:min(ceil(count / least_of_a_kind), most_kinds));
    for step = 1:10
        members = sparse(1:count, nearest(centres, F), 1);
        members = members(:, any(members, 1));
        centres = full(F * members) ./ full(sum(members, 1));
    end
    [used, ~, kinds] = unique(nearest(centres, F));
    kind_of = @(blocks) nearest(centres(:, used), features_of(blocks));
end

function kinds = nearest(centres, F)
    [~, kinds] = max(centres' * F - sum(centres.^2, 1)' / 2, [], 1);
end

function [means, covariances, precisions] = describe_kinds(blocks, kinds, overall, noise)
    shrinkage = 40; % each covariance is drawn toward that of all blocks, as if by so many of them
    level_doubt = 0.3; % a block's level may be off by this share of its variance

    width = size(blocks, 1);
    means = zeros(width, max(kinds));
    [covariances, precisions] = deal(zeros(width, width, max(kinds)));
    for k = 1:max(kinds)
        own = blocks(:, kinds == k);
        count = size(own, 2);
        means(:, k) = sum(own, 2) / count;
        own = own - means(:, k);
        scatter = own * own';
        likeness = overall * (trace(scatter) / count / max(trace(overall), realmin));
        covariance = (scatter + shrinkage * likeness) / (count + shrinkage);

        variance = trace(covariance) / width;
        covariance = covariance + level_doubt * variance + ...
                     max([noise, 1e-9 * variance, 1e-40]) * eye(width);
        covariances(:, :, k) = covariance;
        precisions(:, :, k) = mpstensor.algebra.factorise('inv', covariance);
    end
end

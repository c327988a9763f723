function found = by_train(problem, rival_error)
    % Fills an array from a tensor train that is fitted to its known entries. For `problem` and
    % `found`, see choose.m.
    %
    % Alternating least squares solves for one core at a time. The ranks grow from 1 for as long as
    % that helps on the entries that are set aside. A train that is not ahead of `rival_error` is
    % given up when it has done problem.budget operations.
    patience = 3; % ranks without gain; the first few may show none
    sizes = size(problem.X);
    known = find(~isnan(problem.X));
    known = known(mpstensor.shuffle(numel(known), [problem.seed, 56]));
    aside = entries_at(problem.whole, problem.aside);

    state = struct('cores', {{}}, 'work', 0, 'error', sqrt(mean(aside.values.^2)));
    best = struct('error', Inf);
    stalls = 0;
    rank = 0;
    may_go_on = @(state) state.work < problem.budget || state.error < rival_error;
    while stalls < patience && best.error > 1e-11 && (rank == 0 || may_go_on(state))
        rank = min(rank + max(floor(rank / 4), 1), problem.most_rank);
        ranks = min(min(cumprod([1, sizes]), fliplr(cumprod([1, fliplr(sizes)]))), rank);
        slice_sizes = ranks(1:end - 1) .* ranks(2:end);
        unknowns = slice_sizes * sizes';
        if rank > 1 && (unknowns > numel(known) || max(slice_sizes) > 1024) || ...
           unknowns == sum(cellfun('prodofsize', state.cores))
            break
        end

        % Low ranks need only some of the entries.
        entries = entries_at(problem.X, known(1:min(max(30 * unknowns, 5e4), end)));
        state.cores = grown(state.cores, ranks, entries, sizes, [problem.seed, 57, rank]);
        state = settle(state, entries, aside, may_go_on);
        stalls = (stalls + 1) * (state.error > 0.98 * best.error);
        if state.error < best.error
            best = state;
        end
    end
    found = struct('error', best.error, 'finish', @() finish(best, problem.whole));
end

% `picks` has a column of subscripts for each mode.
function entries = entries_at(X, places)
    picks = cell(1, ndims(X));
    [picks{:}] = ind2sub(size(X), places(:));
    entries = struct('picks', {picks}, 'values', reshape(X(places), 1, []));
end

% Sweeps until they gain little. New ranks start small, and may take a few to show.
function state = settle(state, entries, aside, may_go_on)
    slice_sizes = cellfun('size', state.cores, 1) .* cellfun('size', state.cores, 2);
    stalls = 0;
    for count = 1:200
        before = state.error;
        state.cores = sweep(state.cores, entries, state.error);
        state.error = sqrt(mean((values_at(state.cores, aside) - aside.values).^2));
        state.work = state.work + numel(entries.values) * sum(slice_sizes.^2 + 100);
        stalls = (stalls + 1) * (state.error > 0.98 * before);
        if stalls == 2 || state.error < 1e-12 || ~may_go_on(state)
            return
        end
    end
end

% A core is left rank x right rank x mode. The others are orthonormal while one is solved for, so
% one ridge suits all its entries: the squared error over their own mean square.
function cores = sweep(cores, entries, error_so_far)
    order = numel(cores);
    rights = cell(1, order);
    rights{order} = ones(size(entries.values));
    R = 1;
    for k = order:-1:2
        turned = permute(cores{k}, [2, 1, 3]);
        [turned, R] = orthonormal(reshape(R * turned(:, :), size(turned)));
        rights{k - 1} = mpstensor_core('gaps', 'pass', rights{k}, entries.picks{k}, turned);
    end

    left = ones(size(entries.values));
    mean_square = max(mean(entries.values.^2), realmin);
    sizes = cellfun('size', cores, 3);
    for k = 1:order
        ridge = max(error_so_far^2 / mean_square, 1e-26) * numel(cores{k}) / prod(sizes);
        cores{k} = mpstensor_core('gaps', 'fit', left, entries.picks{k}, rights{k}, ...
                                  entries.values, sizes(k), ridge);
        if k < order
            cores{k} = orthonormal(cores{k});
            left = mpstensor_core('gaps', 'pass', left, entries.picks{k}, cores{k});
        end
    end
end

% Each slice of the core is that of the result times R.
function [core, R] = orthonormal(core)
    [rows, columns, count] = size(core);
    [Q, R] = mpstensor.algebra.factorise('qr', reshape(permute(core, [1, 3, 2]), [], columns), 0);
    core = permute(reshape(Q, rows, count, columns), [1, 3, 2]);
end

function values = values_at(cores, entries)
    values = ones(size(entries.values));
    for k = 1:numel(cores)
        values = mpstensor_core('gaps', 'pass', values, entries.picks{k}, cores{k});
    end
end

% The cores at higher ranks. One new row and column hold a train of rank 1 that points along what
% the old cores miss, since random ones mostly fit a few large entries. Any others are small.
function cores = grown(cores, ranks, entries, sizes, seed)
    if isempty(cores)
        cores = arrayfun(@(n) {zeros(0, 0, n)}, sizes);
    else
        entries.values = entries.values - values_at(cores, entries);
    end
    vectors = leading_vectors(entries, sizes, seed);
    for k = 1:numel(cores)
        old = cores{k};
        noise = mpstensor.algebra.uniform([ranks(k), ranks(k + 1), sizes(k)], [seed, k]) - 0.5;
        core = 1e-3 * noise / sqrt(sizes(k));
        core(end, end, :) = vectors{k};
        core(1:size(old, 1), 1:size(old, 2), :) = old;
        cores{k} = core;
    end
end

% A unit vector for each mode, by the power method on its unfolding after the earlier modes are
% summed out. An entry's product with itself would swamp the others, so it is taken away.
function vectors = leading_vectors(entries, sizes, seed)
    vectors = cell(size(sizes));
    values = entries.values';
    rest = sub2ind(sizes, entries.picks{:}) - 1;
    for k = 1:numel(sizes)
        rest = floor(rest / sizes(k));
        unfolding = sparse(entries.picks{k}, rest + 1, values, sizes(k), max(rest) + 1);
        own_squares = accumarray(entries.picks{k}, values.^2, [sizes(k), 1]) * (k < numel(sizes));
        vector = mpstensor.algebra.uniform([sizes(k), 1], [seed, k]);
        for step = 1:20
            image = unfolding * (unfolding' * vector) - own_squares .* vector;
            vector = vector + 2 * image / max(norm(image), realmin);
            vector = vector / norm(vector);
        end
        vectors{k} = vector;
        values = values .* vector(entries.picks{k});
    end
end

% The last sweeps know every entry, and then the cores are multiplied out.
function Y = finish(state, X)
    entries = entries_at(X, find(~isnan(X)));
    cores = sweep(sweep(state.cores, entries, state.error), entries, state.error);
    Y = 1;
    for k = 1:numel(cores)
        Y = reshape(Y, [], size(cores{k}, 1)) * reshape(permute(cores{k}, [1, 3, 2]), ...
                                                        size(cores{k}, 1), []);
    end
    Y = reshape(Y, size(X));
end

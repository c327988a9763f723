function found = by_train(problem, rival_error)
    % Fills an array from a tensor train that is fitted to its known entries. For `problem` and
    % `found`, see tensor_complete.
    %
    % Alternating least squares solves for one core at a time. The ranks grow from 1 for as long as
    % that helps on the entries that are set aside. A train that is not ahead of `rival_error` is
    % given up when it has done problem.budget operations.
    patience = 3; % ranks without gain; the first few may show none
    sizes = size(problem.X);
    known = find(~isnan(problem.X));
    known = known(mpstensor.shuffle(numel(known), [problem.seed, 56]));
    aside = entries_at(problem.whole, problem.aside);

    state = struct('cores', {arrayfun(@(n) {ones(1, 1, n) / sqrt(n)}, sizes)}, 'work', 0, ...
                   'error', sqrt(mean(aside.values.^2)));
    best = state;
    stalls = 0;
    rank = 1;
    may_go_on = @(state) state.work < problem.budget || state.error < rival_error;
    while true
        % Low ranks need only some of the entries.
        count = min(max(30 * sum(cellfun('prodofsize', state.cores)), 2e4), numel(known));
        state = settle(state, entries_at(problem.X, known(1:count)), aside, may_go_on);
        stalls = (stalls + 1) * (state.error > 0.98 * best.error);
        if state.error < best.error
            best = state;
        end

        rank = min(rank + max(floor(rank / 4), 1), problem.most_rank);
        grown = with_rank(state.cores, rank, [problem.seed, 57, rank]);
        unknowns = cellfun('prodofsize', grown);
        can_grow = sum(unknowns) > sum(cellfun('prodofsize', state.cores)) && ...
                   sum(unknowns) < numel(known) && max(unknowns ./ sizes) <= 1024;
        if best.error < 1e-11 || stalls == patience || ~can_grow || ~may_go_on(state)
            break
        end
        state.cores = grown;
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
    for k = order:-1:2
        [turned, R] = orthonormal(permute(cores{k}, [2, 1, 3]));
        cores{k - 1} = permute(times_left(R, permute(cores{k - 1}, [2, 1, 3])), [2, 1, 3]);
        cores{k} = permute(turned, [2, 1, 3]);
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

function core = times_left(R, core)
    core = reshape(R * core(:, :), size(core));
end

function values = values_at(cores, entries)
    values = ones(size(entries.values));
    for k = 1:numel(cores)
        values = mpstensor_core('gaps', 'pass', values, entries.picks{k}, cores{k});
    end
end

% The new rows and columns are small and random. No rank passes what the modes on one side allow.
function cores = with_rank(cores, rank, seed)
    sizes = cellfun('size', cores, 3);
    ranks = min(min(cumprod([1, sizes]), fliplr(cumprod([1, fliplr(sizes)]))), rank);
    for k = 1:numel(cores)
        old = cores{k};
        fresh = mpstensor.algebra.uniform([ranks(k), ranks(k + 1), sizes(k)], [seed, k]) - 0.5;
        cores{k} = fresh * (1e-2 * sqrt(mean(old(:).^2)));
        cores{k}(1:size(old, 1), 1:size(old, 2), :) = old;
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

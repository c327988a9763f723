function C = cores_by_cross(f, sizes, inputs)
    % Cross approximation (Oseledets and Tyrtyshnikov, 2010). A sweep asks f for a block of entries
    % at each core: the prefixes chosen so far, times the mode, times the suffixes that the last
    % sweep chose and a few new ones. Sweeps go to and fro until the train stops changing and
    % matches f on entries that it has not seen.
    most_sweeps = 40;
    if prod(sizes) <= 1e4 % the sweeps and their checks would ask for about as many
        subscripts = subscripts_at((1:prod(sizes))', sizes);
        C = cores_of_sparse(subscripts, ask(f, subscripts), sizes, inputs);
        return
    end
    order = numel(sizes);
    demand = read_demand(inputs, order);
    if ~demand.has_cap
        demand.most(:) = 100;
    end
    tolerance = max(demand.tolerance, 1e-14);

    % The sweeps have ranks to spare, and half of the tolerance. Rounding takes both back.
    plan = struct('f', f, 'sizes', sizes, 'most', demand.most + 4, 'is_mirrored', false, ...
                  'accuracy', tolerance / (10 * order), 'hints', zeros(0, order));
    plan.suffixes = arrayfun(@(k) zeros(0, order - k), 1:order, 'UniformOutput', false);
    [before, least_doubt, stalls] = deal([], Inf, 0);
    for turn = 1:most_sweeps
        [t, plan] = sweep(plan, turn);
        [doubt, plan.hints] = check(t, before, f, sizes, turn);

        % Where the ranks have settled and the error has not, the blocks were cut too coarsely.
        if turn > 1 && sum(ranks(t)) <= sum(ranks(before)) && doubt > least_doubt / 2
            plan.accuracy = max(plan.accuracy / 10, 4 * eps);
            stalls = stalls + 1;
        end
        if doubt <= tolerance / 2 || stalls == 4
            break
        end
        [before, least_doubt] = deal(t, min(doubt, least_doubt));
    end

    [C, lost, ~] = mpstensor_core('train', 'round', cores(t), tolerance / 2, demand.most);
    if doubt + lost > tolerance && (demand.has_tolerance || ~demand.has_cap)
        warning('mpstensor:tolerance', ...
                ['the cross missed the tolerance %.3g: at ranks up to %d, its relative error ' ...
                 'is about %.3g. f may have jumps or noise, or need a ''MaxRank'' above %d'], ...
                tolerance, max(cellfun('size', C, 1)), doubt + lost, min(demand.most));
    elseif ~any(C{end}(:))
        warning('mpstensor:tolerance', ...
                'f is 0 at every entry that the cross tried, so the train is 0; f may not be');
    end
end

%% A sweep. Every other one sees the modes in reverse, so each goes from left to right.

function [t, plan] = sweep(plan, turn)
    order = numel(plan.sizes);
    [C, prefixes] = deal(cell(1, order));
    chosen = zeros(1, 0);
    for k = 1:order - 1
        rank = size(chosen, 1);
        [block, heads] = ask_for_block(plan, chosen, k, enriched_suffixes(plan, k, turn));

        % A column of small entries says as much about the ranks as one of large ones.
        block = block ./ max(max(abs(block), [], 1), realmin);
        U = leading_vectors_of(block, plan.accuracy, plan.most(k));
        [picked, weights] = dominant_rows(U);
        C{k} = reshape(weights, rank, plan.sizes(k), []);
        chosen = heads(picked, :);
        prefixes{k} = chosen;
    end
    C{order} = reshape(ask_for_block(plan, chosen, order, zeros(1, 0)), [], plan.sizes(order));

    if plan.is_mirrored
        C = cellfun(@(core) permute(core, [3, 2, 1]), flip(C), 'UniformOutput', false);
    end
    t = tensor_train(C);

    plan.is_mirrored = ~plan.is_mirrored;
    plan.sizes = flip(plan.sizes);
    plan.most(1:end - 1) = flip(plan.most(1:end - 1));
    plan.suffixes(1:end - 1) = cellfun(@fliplr, flip(prefixes(1:end - 1)), 'UniformOutput', false);
end

% The new suffixes are those of the entries that the train missed most; the first and the last,
% between which a jump shows; some that end as a known one does; and some random ones.
function suffixes = enriched_suffixes(plan, k, turn)
    known = plan.suffixes{k};
    count = max(2 + ceil(size(known, 1) / 4), 6 - turn);
    later = plan.sizes(k + 1:end);
    fresh = ceil(mpstensor.algebra.uniform([2 * count, numel(later)], [turn, k]) .* later);
    endings = plan.suffixes{k + 1};
    if ~isempty(endings)
        fresh(1:count, 2:end) = endings(1 + mod(turn * count + (1:count), size(endings, 1)), :);
    end

    hints = plan.hints;
    if plan.is_mirrored
        hints = hints(:, end:-1:1);
    end
    suffixes = [known; hints(:, k + 1:end); ones(size(later)); later; fresh];
end

% The block has a row for each prefix with each subscript of mode k. `heads` lists those pairs.
function [block, heads] = ask_for_block(plan, prefixes, k, suffixes)
    [rank, count] = deal(size(prefixes, 1), size(suffixes, 1));
    height = rank * plan.sizes(k);
    mpstensor.internal.check_room(16 * height * count * numel(plan.sizes), 'a block of the cross');
    [prefix, subscript] = ind2sub([rank, plan.sizes(k)], (1:height)');
    heads = [prefixes(prefix, :), subscript];

    % Every head with every suffix, written in one pass.
    starts = [heads, zeros(height, size(suffixes, 2))];
    ends = [zeros(count, k), suffixes];
    if plan.is_mirrored
        [starts, ends] = deal(starts(:, end:-1:1), ends(:, end:-1:1));
    end
    subscripts = reshape(permute(starts, [1, 3, 2]) + permute(ends, [3, 1, 2]), height * count, []);
    block = reshape(ask(plan.f, subscripts), height, count);
end

% Rows that make up all the others with weights of at most about 1 (Goreinov and others, 2010).
function [picked, weights] = dominant_rows(U)
    [~, ~, pivots] = lu(U, 'vector');
    picked = pivots(1:size(U, 2));
    weights = U / U(picked, :);
    for swap = 1:100
        [largest, at] = max(abs(weights(:)));
        if largest <= 1.1
            return
        end
        [row, column] = ind2sub(size(U), at);
        change = weights(row, :);
        change(column) = change(column) - 1;
        weights = weights - weights(:, column) * (change / weights(row, column));
        picked(column) = row;
    end
end

%% Asking the function

function values = ask(f, subscripts)
    count = size(subscripts, 1);
    try
        values = f(subscripts);
    catch failure
        error('mpstensor:function', 'f failed on %d rows of %d subscripts: %s', ...
              count, size(subscripts, 2), failure.message);
    end
    if ~(isnumeric(values) || islogical(values)) || ~isvector(values) || numel(values) ~= count
        error('mpstensor:function', ...
              'for %d rows of subscripts f returned %s; it must return a number for each row', ...
              count, mpstensor.describe(values));
    end

    values = full(double(values(:)));
    if ~all(isfinite(values))
        at = find(~isfinite(values), 1);
        error('mpstensor:nonFinite', 'f returned %s at %s; its values must be finite', ...
              num2str(values(at)), mat2str(subscripts(at, :)));
    end
end

% The train's relative error, as far as fresh entries and the change since the last sweep show it.
function [doubt, worst] = check(t, before, f, sizes, turn)
    count = 1000;
    subscripts = ceil(mpstensor.algebra.uniform([count, numel(sizes)], turn) .* sizes);
    values = ask(f, subscripts);
    misses = abs(entries(t, subscripts) - values);
    [~, by_miss] = sort(misses, 'descend');
    worst = subscripts(by_miss(1:2), :);

    % The norm that so many entries have as a rule. Those that were drawn may have missed a peak.
    [fraction, exponent] = norm(t);
    usual = sqrt(count) * 2^(log2(fraction) + exponent - sum(log2(sizes)) / 2);
    doubt = norm(misses) / max([usual, norm(values), realmin]);

    if isempty(before)
        doubt = Inf;
    else
        [change, its_exponent] = norm(t - before);
        doubt = max(doubt, shifted(change, its_exponent - exponent) / max(fraction, realmin));
    end
end

function [Y, model] = choose(X, sample_size, options)
    % Fills an array by the way that does best on some known entries, which are set aside. X has its
    % samples last, and `options` are tensor_complete's. `model` is [] unless the MPS has won.
    %
    % A way takes a `problem`, which make_problem describes. What it has `found` is the RMS `error`
    % on those entries, and a function `finish`, which gives its filling with their help.
    is_auto = strcmp(options.Method, 'auto');
    exact = 1e-9; % of the largest entry; no other way need be tried
    problem = make_problem(X, options);
    is_empty = all(isnan(reshape(X, prod(sample_size), [])), 1);
    is_set = is_auto && is_set_of_samples(problem.facts, sample_size, numel(is_empty));
    has_empty_sample = any(is_empty);
    if is_auto && has_empty_sample && (is_set || numel(is_empty) <= 4)
        error('mpstensor:nonFinite', ...
              ['sample %d is all NaN, and its neighbours say little of it. If X is one array ' ...
               'and no set of samples, give ''Method'', ''blocks'''], find(is_empty, 1));
    end

    % A set is for the MPS, which knows best what to set aside. A train can beat that only where
    % little is known, and the more samples there are, the less time it is given.
    if is_set
        [Y, model, aside] = mpstensor.pipeline.complete(X, sample_size, options);
        if nnz(isnan(X)) < 0.75 * numel(X)
            return
        end
        problem = with_aside(problem, aside);
        problem.budget = problem.budget * min(16 / numel(is_empty), 1);
        best = struct('error', model.noise_deviation / problem.unit, 'finish', []);
    else
        problem = with_aside(problem, mpstensor.gaps.set_aside(isnan(problem.X), options.Seed));
        best = struct('error', Inf, 'finish', []);
        model = [];
    end

    % Blocks go first, since the other two give up early if they stay far behind.
    winner = ''; % unless blocks or a train take the lead
    if strcmp(options.Method, 'blocks') || ...
       (is_auto && ~is_set && (isinf(options.MaxRank) || has_empty_sample))
        [best, winner] = deal(mpstensor.gaps.by_blocks(problem), 'blocks');
    end
    if is_auto && ~is_set && ~has_empty_sample
        [Y, model] = mpstensor.pipeline.complete(X, sample_size, options, problem.aside, ...
                                                 best.error * problem.unit);
        if ~isempty(model)
            [best.error, winner] = deal(model.noise_deviation / problem.unit, '');
        end
    end
    if strcmp(options.Method, 'train') || (is_auto && best.error > exact)
        found = mpstensor.gaps.by_train(problem, best.error);
        if found.error < best.error
            [best, winner] = deal(found, 'train');
        end
    end

    if ~isempty(winner)
        Y = best.finish() * problem.unit;
        model = [];
        doubt_empty_slices(problem, strcmp(winner, 'blocks'));
    end
end

% The array is divided by its `unit`, and has no modes of size 1. `whole` has all that is known, and
% X lacks the entries at `aside` too, whose values are the `truth`.
function problem = make_problem(X, options)
    sizes = size(X);
    sizes = [sizes(sizes > 1), 1];
    unit = mpstensor.algebra.power_of_two(max(abs(X(:))));
    X = reshape(X / unit, sizes);
    problem = struct('whole', X, 'X', X, 'unit', unit, 'seed', options.Seed, ...
                     'most_rank', options.MaxRank, 'is_verbose', options.Verbose);
    [problem.offsets, problem.scales] = mpstensor.gaps.channel_units(X);
    problem.facts = mpstensor.gaps.survey((X - problem.offsets) ./ problem.scales, options.Seed);
    problem.budget = min(2000 * numel(X) + 2e7, 1e9); % for a train: about what an MPS takes
end

function problem = with_aside(problem, aside)
    problem.aside = aside;
    problem.truth = problem.whole(aside);
    problem.X(aside) = NaN;
end

% The frames of a video are like their neighbours, and so are the columns of a picture, but samples
% are not. A few frames may be all alike, though. Sorted samples are told by their great number.
function is_set = is_set_of_samples(facts, sample_size, count)
    is_set = false;
    if count < 8 || prod(sample_size) == 1
        return
    end
    roughness = facts.near ./ facts.far;
    are_shuffled = roughness(end) >= 0.8 && (count >= 40 || facts.near(end) > facts.any / 4);
    are_many = ~isscalar(sample_size) && count >= max([40, 2 * sample_size]);
    is_set = are_shuffled || (are_many && roughness(end) > min(roughness));
end

% A slice that is wholly missing can be told only from neighbours that are like it.
function doubt_empty_slices(problem, uses_neighbours)
    is_gap = isnan(problem.whole);
    sizes = size(is_gap);
    facts = problem.facts;
    can_bridge = sizes > 4 & facts.near <= max(0.8 * facts.far, facts.any / 4);
    for m = find(sizes > 1)
        is_empty = all(all(reshape(is_gap, prod(sizes(1:m - 1)), sizes(m), []), 1), 3);
        if any(is_empty) && ~(uses_neighbours && can_bridge(m))
            warning('mpstensor:neverKnown', ...
                    ['%d entries lie in slices of which nothing is known, so what they are ' ...
                     'filled with is a guess'], nnz(is_empty) * numel(is_gap) / sizes(m));
            return
        end
    end
end

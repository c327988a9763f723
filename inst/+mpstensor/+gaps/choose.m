function [Y, model] = choose(X, sample_size, options)
    % Fills an array by the way that does best on some known entries, which are set aside. X has its
    % samples last, and `options` are tensor_complete's. `model` is [] unless the MPS has won.
    %
    % A way takes a `problem`, which make_problem describes. What it has `found` is the RMS `error`
    % on those entries, and a function `finish`, which gives its filling with their help.
    is_auto = strcmp(options.Method, 'auto');
    exact = 1e-9; % of the largest entry; no other way need be tried
    problem = make_problem(X, options);
    is_set = is_auto && is_set_of_samples(problem.facts, numel(X) / prod(sample_size));
    has_empty_sample = any(all(isnan(reshape(X, prod(sample_size), [])), 1));
    if is_auto && has_empty_sample && (is_set || ~can_bridge(problem, ndims(problem.X)))
        mpstensor.data.check_finite(X, numel(sample_size) + 1, true);
    end

    % An MPS of the samples. For a set it knows best what to set aside.
    best = struct('error', Inf, 'finish', []);
    model = [];
    if is_set
        [Y, model, aside] = mpstensor.pipeline.complete(X, sample_size, options);
        if nnz(isnan(X)) < 0.75 * numel(X)
            return
        end
        problem = with_aside(problem, aside);
        problem.budget = problem.budget / 4;
    else
        problem = with_aside(problem, mpstensor.gaps.set_aside(isnan(problem.X), options.Seed));
        if is_auto && ~has_empty_sample
            [Y, model] = mpstensor.pipeline.complete(X, sample_size, options, problem.aside);
        end
    end
    if ~isempty(model)
        best.error = model.noise_deviation / problem.unit;
    end

    % The other two.
    winner = 'mps';
    tries_blocks = is_auto && ~is_set && isinf(options.MaxRank) || strcmp(options.Method, 'blocks');
    if best.error > exact && (tries_blocks || (is_auto && has_empty_sample))
        [best, winner] = better(best, winner, mpstensor.gaps.by_blocks(problem), 'blocks');
    end
    if best.error > exact && (is_auto || strcmp(options.Method, 'train'))
        [best, winner] = better(best, winner, mpstensor.gaps.by_train(problem, best.error), 'train');
    end

    if ~strcmp(winner, 'mps')
        Y = best.finish() * problem.unit;
        model = [];
        doubt_empty_slices(problem, strcmp(winner, 'blocks'));
    elseif ~is_set
        mpstensor.pipeline.doubt_guesses(nnz(all(isnan(reshape(X, prod(sample_size), [])), 2)));
    end
end

function [best, winner] = better(best, winner, found, name)
    if found.error < best.error || isinf(best.error)
        [best, winner] = deal(found, name);
    end
end

% The array is divided by its `unit`, and has no modes of size 1. `whole` has all that is known, and
% X lacks the entries at `aside` too, whose values are the `truth`.
function problem = make_problem(X, options)
    sizes = size(X);
    sizes = [sizes(sizes > 1), 1];
    unit = mpstensor.algebra.power_of_two(max(abs(X(:))));
    X = reshape(X / unit, sizes);
    problem = struct('whole', X, 'X', X, 'aside', [], 'truth', [], 'unit', unit, ...
                     'facts', mpstensor.gaps.survey(X, options.Seed), 'seed', options.Seed, ...
                     'most_rank', options.MaxRank, 'is_verbose', options.Verbose);
    problem.budget = 2000 * numel(X) + 2e7; % for a train: about what an MPS takes
end

function problem = with_aside(problem, aside)
    problem.aside = aside;
    problem.truth = problem.whole(aside);
    problem.X(aside) = NaN;
end

% The frames of a video are like their neighbours, and so are the columns of a picture. Samples are
% not, or far less so than the entries within one.
function is_set = is_set_of_samples(facts, count)
    least_count = 40;
    roughness = facts.near ./ facts.far;
    last = roughness(find(~isnan(facts.far), 1, 'last'));
    is_set = count >= least_count && ~isempty(last) && ...
             ~(last < 0.4 || last < min(2 * min(roughness), 0.8));
end

% Whether a slice that is wholly missing can be told from its neighbours along a mode.
function can = can_bridge(problem, mode)
    if iscolumn(problem.X)
        mode = 1;
    end
    can = size(problem.X, mode) > 4 && problem.facts.near(mode) < problem.facts.any / 2;
end

function doubt_empty_slices(problem, uses_neighbours)
    is_gap = isnan(problem.whole);
    sizes = size(is_gap);
    for m = find(sizes > 1)
        is_empty = all(all(reshape(is_gap, prod(sizes(1:m - 1)), sizes(m), []), 1), 3);
        if any(is_empty) && ~(uses_neighbours && can_bridge(problem, m))
            warning('mpstensor:neverKnown', ...
                    ['%d entries lie in slices of which nothing is known, so what they are ' ...
                     'filled with is a guess'], nnz(is_empty) * numel(is_gap) / sizes(m));
            return
        end
    end
end

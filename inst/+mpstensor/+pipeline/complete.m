function [X, model, aside] = complete(X, sample_size, options, aside, rival_error)
    % Fills the NaN entries of checked samples, and gives an MPS model that fills those of others.
    %
    % The gaps start at the mean. Each round decomposes the samples as they stand, and puts their
    % reconstruction into the gaps. Some known entries are set aside as if they were gaps: their
    % error says when the ranks should grow, and when to stop. `options` has MaxRank and Seed.
    % model.noise_deviation is their RMS error.
    %
    % A caller that compares ways gives those entries' places as `aside`, and the least error so far
    % as `rival_error`. The model is [] if it does no better.
    X = reshape(double(X), prod(sample_size), []);
    gaps = isnan(X);
    if nargin < 4
        aside = set_aside(gaps, sample_size, options.Seed);
        rival_error = Inf;
    end
    truth = X(aside);
    unknown = [find(gaps); aside];

    X(aside) = NaN;
    means = known_means(X);
    X(unknown) = means(mod(unknown - 1, size(X, 1)) + 1);
    unit = mpstensor.algebra.power_of_two(max(abs(X(:))));
    [X, truth] = deal(X / unit, truth / unit);

    state = struct('X', X, 'rank', min(2, options.MaxRank), 'noise', mean_square(X(aside) - truth));
    problem = struct('sample_size', sample_size, 'unknown', unknown, 'aside', aside, ...
                     'truth', truth, 'rival_noise', (rival_error / unit)^2);
    best = iterate(state, problem, options.MaxRank);
    if state.noise <= best.noise
        best = state;
    end

    % Where the samples are nearly of low rank, ranks that grew too far hold on to the gaps' errors.
    if best.noise < 0.03 * state.noise && best.noise < 2 * problem.rival_noise
        best = with_fewer_ranks(best, problem);
    end

    if best.noise > problem.rival_noise
        model = [];
        return
    end

    % A last round knows the entries that were set aside, and then solves for the gaps.
    best.X(aside) = truth;
    X = reshape(best.X * unit, [sample_size, size(X, 2)]);
    [model, cores] = decompose(X, sample_size, best.rank);
    model = mpstensor.pipeline.add_gap_prior(model, reshape(cores, [], size(gaps, 2)), ...
                                             unit * sqrt(best.noise));
    cores = mpstensor.pipeline.solve_cores(model, X, gaps, 1e-3 * min(sqrt(best.noise), 1));
    rebuilt = mps_reconstruct(model, cores);
    X(gaps) = rebuilt(gaps);
end

function value = mean_square(x)
    value = sum(x.^2) / max(numel(x), 1);
end

% About one known entry in twenty, up to a few thousand. Where gaps come in patches or whole
% channels, which are harder to fill, some samples lose the gaps of their neighbours too.
function aside = set_aside(gaps, sample_size, seed)
    known_count = numel(gaps) - nnz(gaps);
    count = min(ceil(known_count / 20), 4000);
    draws = ceil(count * numel(gaps) / known_count);
    aside = ceil(numel(gaps) * mpstensor.algebra.uniform([draws, 1], [seed, 50]));

    some = 2:8:min(size(gaps, 2), 2000);
    if come_together(gaps(:, some - 1), sample_size)
        [entries, turns] = find(gaps(:, some - 1));
        aside = [aside; sub2ind(size(gaps), entries(:), reshape(some(turns), [], 1))];
    end
    aside = unique(aside(~gaps(aside)));
    aside = aside(:);
end

% Whether, along some mode, a gap's neighbour is a gap far more often than chance would have it.
function together = come_together(gaps, sample_size)
    gaps = gaps(:);
    share = nnz(gaps) / max(numel(gaps), 1);
    together = false;
    for stride = cumprod([1, sample_size(1:end - 1)])
        pairs = nnz(gaps(1:end - stride) & gaps(1 + stride:end));
        together = together || (share < 0.4 && pairs > nnz(gaps) * (1 + share) / 2);
    end
end

function means = known_means(X)
    is_known = ~isnan(X);
    X(~is_known) = 0;
    counts = sum(is_known, 2);
    means = sum(X ./ max(counts, 1), 2);
    means(counts == 0) = sum(means) / max(nnz(counts), 1);
end

% Each try cuts more of the weakest singular values. A surplus one may lie in the gaps alone, where
% no entry that was set aside can show it, so fewer ranks win unless they are worse.
function best = with_fewer_ranks(best, problem)
    problem.gaps = false(size(best.X));
    problem.gaps(problem.unknown) = true;
    tried = best.rank;
    level = sqrt(best.noise * numel(problem.unknown));
    while true
        model = decompose(reshape(best.X, [problem.sample_size, size(best.X, 2)]), ...
                          problem.sample_size, best.rank);
        largest = model.singular_values{1}(1);
        level = max(level, 1e-7 * largest);
        ranks = cellfun(@(values) max(nnz(values > level), 1), model.singular_values);
        ranks = min(ranks, best.rank);
        if level >= largest / 2
            return
        elseif ~isequal(ranks, tried)
            tried = ranks;
            found = iterate(setfield(best, 'rank', ranks), problem, 0);
            if found.noise <= max(best.noise, 1e-20)
                best = found;
            elseif found.noise > 1e4 * max(best.noise, 1e-20)
                return
            end
        end
        level = 4 * level;
    end
end

function best = iterate(state, problem, most_rank)
    [sample_size, unknown] = deal(problem.sample_size, problem.unknown);
    most_rank = min(most_rank, max(prod(sample_size) / max(sample_size), max(sample_size)));
    best = struct('noise', Inf);
    step = 0;
    stalls = 0;
    for round = 1:500
        % Each step goes on by part of the one before, which about halves the rounds.
        [rebuilt, is_capped] = rebuild(state, problem);
        step = rebuilt(unknown) - state.X(unknown) + 0.5 * step;
        state.X(unknown) = state.X(unknown) + step;
        before = state.noise;
        state.noise = mean_square(state.X(problem.aside) - problem.truth);

        if state.noise < 0.99 * best.noise
            stalls = 0;
        else
            stalls = stalls + 1;
        end
        if state.noise < best.noise
            best = state;
        end

        can_grow = is_capped && max(state.rank) < most_rank;
        is_exact = state.noise < 1e-22 && round > 10;

        % With many samples, slow gains may yet overtake a rival as the ranks grow.
        is_slow = stalls >= 2 || (size(state.X, 2) <= 4 && state.noise > 0.7 * before);
        is_hopeless = round >= 6 && is_slow && state.noise > 2 * problem.rival_noise;
        if is_exact || is_hopeless || stalls >= patience(can_grow, numel(unknown))
            return
        elseif state.noise > 0.8 * before && can_grow
            state.rank = min(ceil(1.5 * state.rank), most_rank);
        end
    end
end

% The rounds without gain that end the work: more where ranks may yet grow, or rounds are cheap.
function rounds = patience(can_grow, gap_count)
    rounds = 2;
    if can_grow
        rounds = rounds + 3;
    end
    if gap_count < 1e5
        rounds = rounds + 6;
    end
end

% Each feature is shrunk by how much of its variance could be the error of the gaps. In the hunt for
% low ranks the cores are solved for instead, since a sample with little known would lag behind.
function [rebuilt, is_capped] = rebuild(state, problem)
    count = size(state.X, 2);
    X = reshape(state.X, [problem.sample_size, count]);
    [model, cores] = decompose(X, problem.sample_size, state.rank);
    is_capped = any(model.ranks == state.rank);

    if isfield(problem, 'gaps') && 4 * numel(cores) < numel(X)
        cores = mpstensor.pipeline.solve_cores(model, X, problem.gaps, sqrt(state.noise) / 10);
    else
        variances = sum(cores.^2, 3) / count;
        cores = cores .* max(1 - state.noise ./ max(2 * variances, realmin), 0);
    end
    rebuilt = reshape(mps_reconstruct(model, cores), size(state.X));
end

% The mean of a few samples would take up the errors of their gaps.
function [model, cores] = decompose(X, sample_size, rank)
    sample_dim = numel(sample_size) + 1;
    [model, cores] = mps_train(X, 1, 'MaxRank', rank, 'Solver', 'gram', 'SampleDim', sample_dim, ...
                               'Center', size(X, sample_dim) >= 50);
end

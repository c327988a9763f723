function policy = policy(sample_count, options)
    % The constants of tensor_fit's search, with their reasons, for a training set of this size.
    % Those of a lift, a predictor or a warning stand at the top of its own file.

    % by_effort(a, b, c) is the value for 'quick', 'normal' or 'thorough'.
    by_effort = @(varargin) varargin{strcmp(options.Effort, {'quick', 'normal', 'thorough'})};
    is_alone = options.scope.is_plain_only;
    is_costly = sample_count > 3000; % a final training then takes longer than the search

    %% The subset on which recipes are compared

    % A larger set repays a larger search, since its final training takes longer anyway.
    if is_alone
        policy.subset_size = by_effort(2000, 6000, 12000);
    elseif sample_count <= by_effort(700, 1700, 3000)
        policy.subset_size = Inf;
    else
        policy.subset_size = min(max(sample_count / 20, by_effort(500, 1200, 3000)), ...
                                 by_effort(1000, 3000, 4000));
    end
    policy.subset_bytes = 2.5e8; % of a source, whose whole point is a bound on memory
    policy.least_subset_size = 200; % even so: fewer would choose by luck
    policy.least_of_a_class = 5; % one for each of the usual folds
    policy.spare_windows = 1.5; % about a third of them go, where two folds meet

    %% Recipes with a lift

    % The decomposition only has to shrink the lifted sample, so it keeps as much as it may. A few
    % hundred principal directions of that classify as well as all, and far sooner.
    policy.lifted_features = by_effort(512, 1024, 2048);
    policy.lifted.most_features = 512;
    policy.lifted.solver = 'krylov';
    policy.lifted.directions = by_effort(256, 384, 640);
    policy.lifted.most_directions = by_effort(256, 512, 1024);

    % Each pass of the decomposition lifts the samples anew, and more would teach it little.
    policy.lifted.most_taught = 10000;
    policy.lifted.most_rows = 10000; % keeps a k-NN fit's size within a bound

    % A line gains from the least directions too. More than these would be slow.
    policy.linear_directions = 1024;

    % More finalists average better.
    policy.finalist_count = by_effort(3, 6, 10);
    if is_costly
        policy.finalist_count = by_effort(2, 4, 6);
    end
    policy.tuned_count = by_effort(0, Inf, Inf);

    % Each of these doubles the time, or more, for a point or two on photographs. NaN leaves the
    % landmarks to the kernel.
    policy.tries_mirrors = by_effort(false, false, true);
    policy.mirrored_picture = struct('least_side', 16, 'most_aspect', 3); % what may be a photograph
    policy.landmarks = by_effort(1500, NaN, 10000);

    % So many held-out samples are enough to compare recipes and settings, if they are of enough
    % groups: one speaker or subject may like what others do not.
    policy.screened_count = by_effort(200, 300, Inf);
    policy.screened_units = by_effort(1, 15, Inf);
    policy.most_screened = 0.7; % of the held-out samples; beyond it, a second stage saves little

    % A lift's other variants seldom make up this much on the best trial. And one that is this far
    % behind would get no weight, however it were tuned. See is_behind in mpstensor.search.tune.
    policy.hopeless = struct('errors', 2, 'nats', 2, 'share', by_effort(0.2, 0.4, 2));
    policy.out_of_the_final = struct('errors', 2, 'nats', 4, 'share', by_effort(0.5, 0.9, 4));

    % A setting changes only if it gains this many standard errors, and this many nats.
    policy.clear_gain = struct('errors', 0.5, 'nats', 1);

    %% The plain pipeline

    % Alone, it is the answer and gets the full search. Beside lifts it seldom wins, so its race is
    % brief. Ranks far beyond what any recipe keeps are not worth finding.
    policy.is_brief = ~is_alone;
    if is_alone
        policy.plain = struct('most_features', 512, 'solver', 'auto', 'most_rows', Inf);
        policy.plain.prior = options.Prior; % beside others, the prior is applied to their sum
        policy.held_per_cut = 300;
        policy.fewest_survivors = 20;
        policy.most_in_memory = Inf;
    else
        policy.plain = struct('most_features', 256, 'solver', 'krylov', 'most_rows', 10000);
        policy.held_per_cut = 60;
        policy.fewest_survivors = 3;
        policy.most_in_memory = 10000; % more samples are walked in blocks, to spare memory
    end

    policy.cut_ratio = 3; % each cut keeps one recipe in so many

    % The race keeps its folds' models for the winner to use, unless they could take more than this.
    policy.kept_model_bytes = 1e8;

    % Alone, it keeps its own probabilities unless the folds show a loss of so many nats.
    policy.too_sure_nats = 3;

    % For novelty, a pipeline whose classifier keeps no samples keeps the features of so many.
    policy.most_known = 1000;

    %% Weights

    % Each pipeline costs time at every prediction, so the least ones go. Where they are costly to
    % train too, each must earn its place.
    policy.least_share = 0.06;
    policy.must_earn_place = is_costly;
    policy.most_pipelines = by_effort(3, 6, 8);
    if is_costly
        policy.most_pipelines = by_effort(2, 3, 5);
    end
    policy.earned_gain = struct('errors', 0.5, 'nats', 2);

    % On up to so many samples the usual choices for a kind of data stand alone, until another is
    % clearly better. One that looks as good may rest on what will not last, such as EEG's drift.
    policy.usual_stands_alone = 200;
    policy.usual_skill = struct('errors', 0.5, 'nats', 1); % but first they must beat guessing
    policy.prefers_lines = ~options.scope.task.has_classes;
    policy.upset_gain = struct('errors', 2, 'nats', 4);

    % Penalties hold the weights near equal shares, which therefore decide on a small set.
    policy.class_penalty = 60;
    policy.number_penalty = 5;

    % The folds chose the pipelines too. With few independent groups or samples behind them, nested
    % cross-validation finds the scores about this much too sure.
    policy.few_units = 100;
    policy.modesty = 0.85;
    policy.blind_sharpness = 8; % with nothing held out: about what the folds find on real sets
end

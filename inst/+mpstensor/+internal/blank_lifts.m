function kind = blank_lifts(name)
    % What a file in +lifts may set, with the defaults. It must set `train` and `apply`.
    kind.name = name;
    kind.order = Inf;
    kind.is_identity = false;

    % Why it cannot lift samples of this size, or '': objection(sample_size).
    kind.objection = @(~) '';

    % Its own options of lift_train, as a table for mpstensor.parse_options.
    kind.options = cell(0, 3);

    % variants(facts) has a row {options, head start} for each way that tensor_fit should try it.
    % For `facts`, see mpstensor.search.list_recipes. A head start, in nats of loss, marks the
    % usual choice for a kind of data. The first row with a head start leads the others that have
    % one, and likewise the first without: they are tried only if it gives hope. With no rows, the
    % lift is used only if it is asked for.
    kind.variants = @(~) {{}, 0};

    % Whether tensor_fit tries a linear predictor on it too: suits_a_line(facts).
    kind.suits_a_line = @(~) false;

    % Whether its result is linear in the sample: is_linear(lift).
    kind.is_linear = @(~) false;

    % A supervised lift gets class numbers as options.Labels, and is trained anew in each fold.
    kind.is_supervised = false;

    % Further options, as pairs, that lift_train must find from all of the samples and not from
    % some: survey(dataset, options).
    kind.survey = @(~, ~) {};

    % lift = train(lift, X, options) adds what it learns from some samples. The lift has
    % `sample_size`, and the options include Rate, Seed and Along, the mode of time. If it lifts the
    % first of X on its way, it may leave them in `first_lifted`, a column each, which is used and
    % then removed.
    kind.train = [];

    % Z = apply(lift, Y) lifts a checked array of samples, and refuses a damaged lift. For speed, a
    % lift may set prepare(lift) instead, which gives that as a function of the array alone.
    kind.apply = [];
    kind.prepare = [];

    % Whether `apply` takes samples whose last mode has any length: takes_any_length(lift).
    kind.takes_any_length = @(~) false;

    % Whether the result is a tensor that a decomposition can shrink, or a mere list of features.
    kind.gives_a_tensor = true;

    % The lifts that tensor_fit also tries on its result. Such a one is kept as `lift.next`.
    kind.followers = {};
    kind.gives_a_spectrogram = false; % bands x frames; they are told so in facts.is_spectrogram
    kind.gives_a_series = false; % channels x time, likewise in facts.is_series

    % For tensor_compact: whether the result has a mean near 0 over the training samples, and the
    % large fields for which single precision will do. An offset in the samples' unit is not one.
    kind.is_centred = false;
    kind.singles = {};

    % A few plain words on what a lift looks at.
    kind.describe = @(~) name;
end

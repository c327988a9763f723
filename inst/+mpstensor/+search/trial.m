function trial = trial(recipe, description)
    % A trial is a recipe with its held-out evidence. This one has none yet.
    trial.recipe = recipe;
    trial.description = description; % what its lift looks at, in words
    trial.place_in_grid = []; % that of the recipe's settings, while they are tuned

    % Kept only by the best trials, since they are large.
    trial.front = []; % see mpstensor.pipeline.train_front
    trial.parts = []; % see mpstensor.search.fold_features

    % A row for each held-out sample: its evidence for each class, or its predicted numbers, and
    % the loss of that in nats.
    trial.evidence = [];
    trial.losses = zeros(0, 1);
    trial.score = NaN; % the same as a rate, or as a share of the variance

    % The factor for its evidence in the fit, and the same in parts of 1.
    trial.weight = 0;
    trial.share = 0;
end

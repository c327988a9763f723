function facts = of_training(dataset, in_memory)
    % The facts about a training set that mpstensor.findings.look_for needs.
    facts = struct('dataset', dataset, 'in_memory', in_memory);
    match_chance = @() mpstensor.data.match_chance(in_memory.X, dataset.sample_size);
    if dataset.is_in_memory
        facts.in_memory = dataset;
    else
        facts.dataset.match_chance = match_chance();
    end

    % Windows overlap and resemble their neighbours, and the folds allow for that.
    if ~isempty(dataset.input.windows)
        facts = rmfield(facts, 'in_memory');
        return
    end
    loaded = dataset.origin.test_part;
    if isempty(loaded)
        return
    end

    % The test part is brought to the form of the training samples, so that copies are equal.
    X = loaded.X;
    if iscell(X)
        modes = [find((1:numel(dataset.sample_size)) ~= dataset.input.time_mode), ...
                 dataset.input.time_mode];
        X = cellfun(@(x) {permute(x, modes)}, X);
    end
    test = struct('prints', mpstensor.data.sample_prints(X, dataset.sample_size), ...
                  'classes', {unique(loaded.labels(:))}, 'origin', loaded.origin, ...
                  'sample_size', dataset.sample_size, 'match_chance', match_chance());
    facts.parts = struct('train', dataset, 'test', test, 'is_near', false);
end

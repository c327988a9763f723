function train_random(sizes, kind)
    % Prints the time and the extra memory of one training, for measure_apart.
    X = rand(sizes);
    if strcmp(kind, 'uint8')
        X = uint8(255 * X);
    end
    train = @() with_cores(@mps_train, X, 1, 'MaxRank', 6, 'SampleDim', numel(sizes));
    bytes = extra_memory(train);
    fprintf('figures: %g %g\n', median_seconds({train}, 5), bytes);
end

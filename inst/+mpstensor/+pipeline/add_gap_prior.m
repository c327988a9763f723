function model = add_gap_prior(model, cores, noise)
    % Makes a model fill gaps by default. It needs each feature's training deviation, from `cores`
    % (one a column), and the deviation of an entry about its reconstruction.
    unit = mpstensor.algebra.power_of_two(max(abs(cores(:))));
    model.missing = 'fill';
    model.feature_deviations = unit * sqrt(sum((cores / unit).^2, 2) / size(cores, 2));
    model.noise_deviation = noise;
end

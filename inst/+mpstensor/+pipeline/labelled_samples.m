function [X, labels] = labelled_samples(fit, X, labels, sample_dim)
    % Checked samples for a checked fit, in memory and without gaps, and their labels: as given, or
    % else those of their files.
    [X, given] = mpstensor.pipeline.read_new_samples(fit.input, X, struct('SampleDim', sample_dim));
    if isempty(X)
        error('mpstensor:emptyData', 'X holds no samples; at least one is needed');
    end
    if isempty(labels)
        labels = given.labels;
    end
    X = mpstensor.pipeline.fill_gaps(fit.input, X);
end

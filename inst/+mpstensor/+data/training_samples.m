function [X, sample_size] = training_samples(X, sample_dim, allows_gaps)
    % Checks an array of training samples, and brings the samples to the last dimension.
    X = mpstensor.data.check_array(X, 'X');
    if isempty(X)
        error('mpstensor:emptyData', 'X is empty (%s); at least one training sample is needed', ...
              mpstensor.size_text(size(X)));
    end
    sample_dim = mpstensor.data.sample_dim_of(X, sample_dim);
    mpstensor.data.check_finite(X, sample_dim, nargin > 2 && allows_gaps);

    modes = find((1:ndims(X)) ~= sample_dim);
    sample_size = size(X, modes);
    if sample_dim < ndims(X)
        X = permute(X, [modes, sample_dim]);
    end
end

function F = csp_features(model, E, varargin)
    % The logarithm of each filter's share of each trial's variance.
    options = mpstensor.parse_options(varargin, {'SampleDim', 3, 'size'});
    sample_size = check_field(model, 'sample_size', [1, 2]);
    filters = check_field(model, 'filters', [sample_size(1), NaN]);
    check_field(model, 'eigenvalues', [1, size(filters, 2)]);
    E = check_array(E, 'Y');
    if isequal(size(E), [0, 0])
        E = zeros([sample_size, 0]);
    elseif ndims(E) == 3 && options.SampleDim < 3
        E = permute(E, [setdiff(1:3, options.SampleDim), options.SampleDim]);
    end
    if ndims(E) > 3 || size(E, 1) ~= sample_size(1) || size(E, 2) == 0 || options.SampleDim > 3
        error('mpstensor:sampleSize', 'the trials are %s; the model is for %s, of any length', ...
              mpstensor.size_text(size(E)), mpstensor.size_text(sample_size));
    end
    check_finite(E, 3);
    F = zeros(size(E, 3), size(filters, 2));
    for k = 1:size(E, 3)
        variances = sum((standard_frame(double(E(:, :, k))') * filters).^2, 1) + eps^2;
        F(k, :) = log(variances / sum(variances));
    end
end

function Y = samples_of_size(Y, sample_size, sample_dim, name)
    % Checks an array of samples of a known size, and brings the samples to the last dimension.
    % It may be a single sample, or [] for none.
    Y = mpstensor.data.check_array(Y, name);
    if isempty(sample_dim)
        sample_dim = numel(sample_size) + 1;
    end

    if mpstensor.data.lie_along(size(Y), sample_size, sample_dim)
        if sample_dim <= numel(sample_size)
            others = find((1:max(ndims(Y), sample_dim)) ~= sample_dim);
            count = size(Y, sample_dim);
            Y = reshape(permute(Y, [others, sample_dim]), [sample_size, count]);
        end
    elseif ndims(Y) == 2 && ~any(size(Y))
        Y = zeros([sample_size, 0]);
    elseif ~mpstensor.data.lie_along(size(Y), sample_size, Inf)
        each = size(Y);
        each((1:ndims(Y)) == sample_dim) = [];
        error('mpstensor:sampleSize', ...
              '%s is %s, so each of its samples is %s, where %s is wanted', ...
              name, mpstensor.size_text(size(Y)), mpstensor.size_text(each), ...
              mpstensor.size_text(sample_size));
    end
end

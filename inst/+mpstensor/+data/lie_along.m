function fits = lie_along(sizes, sample_size, sample_dim)
    % Whether an array of these sizes holds samples of `sample_size` along this dimension. With
    % Inf, whether it is one such sample.
    if sample_dim <= numel(sizes)
        sizes(sample_dim) = [];
    end
    sizes(end + 1:numel(sample_size)) = 1;
    sample_size(end + 1:numel(sizes)) = 1;
    fits = all(sizes == sample_size);
end

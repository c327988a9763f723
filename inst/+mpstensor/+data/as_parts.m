function X = as_parts(X)
    % Complex samples as real ones with a new first mode, of the real and the imaginary part. X is
    % an array, a cell of sequences or a source.
    if iscell(X)
        X = cellfun(@sequence_as_parts, X, 'UniformOutput', false);
    elseif mpstensor.data.is_windows(X)
        X.windows.array = mpstensor.data.as_parts(X.windows.array);
        X.windows.size = [Inf, X.windows.size];
        X = mpstensor.data.window_source(X.windows);
    elseif mpstensor.data.is_source(X)
        [~, sample_size] = mpstensor.data.open_source(X, 0, true);
        read = X.read;
        X.read = @(i) mpstensor.data.as_parts(read(i));
        X.sample_size = [2, sample_size];
        X.sample_dim = mpstensor.data.source_sample_dim(X, []) + 1;
    elseif (isnumeric(X) || islogical(X)) && ~isequal(size(X), [0, 0])
        X = reshape(full([real(X(:)), imag(X(:))])', [2, size(X)]);
    end
end

function x = sequence_as_parts(x)
    is_vector = isvector(x);
    x = mpstensor.data.as_parts(x);
    if is_vector && isnumeric(x)
        x = x(:, :);
    end
end

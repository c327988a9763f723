function [X, sample_size] = stack_samples(samples, files, allows_sequences)
    % A cell of samples as one array. If sequences are allowed and the size of one mode varies, it
    % stays a cell, and `sample_size` is the first sample's. `files` names them in an error.
    order = max(cellfun('ndims', samples));
    sizes = zeros(numel(samples), order);
    for mode = 1:order
        sizes(:, mode) = cellfun('size', samples, mode);
    end
    differs = sizes ~= sizes(1, :);
    sample_size = sizes(1, :);

    if ~any(differs(:))
        if order == 2 && sample_size(2) == 1
            sample_size = sample_size(1);
        end
        X = mpstensor.data.join(samples, numel(sample_size) + 1);
    elseif allows_sequences && nnz(any(differs, 1)) == 1
        X = samples(:);
    else
        odd = find(any(differs, 2), 1);
        error('mpstensor:sampleSize', '%s is %s, but %s is %s', files{odd}, ...
              mpstensor.size_text(size(samples{odd})), files{1}, ...
              mpstensor.size_text(size(samples{1})));
    end
end

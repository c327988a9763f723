function check_label_count(labels, X, sample_dim)
    % Refuses labels that count an array's rows, or another dimension than that of its samples. It
    % is the likeliest first mistake. Other faults are left for the reading of each to find.
    count = size(labels, 1);
    if isrow(labels)
        count = numel(labels);
    end
    if isempty(sample_dim)
        sample_dim = ndims(X);
    elseif sample_dim > ndims(X)
        return
    end
    fitting = find(size(X) == count, 1);
    is_array = isnumeric(X) || islogical(X);
    if is_array && count > 1 && ~isempty(fitting) && count ~= size(X, sample_dim) && ...
       size(X, sample_dim) > 1
        error('mpstensor:labelCount', ...
              ['there are %d labels for %d samples, since those of this %s array are taken ' ...
               'to lie along dimension %d. If they lie along dimension %d, give ' ...
               '''SampleDim'', %d'], count, size(X, sample_dim), mpstensor.size_text(size(X)), ...
              sample_dim, fitting, fitting);
    end
end

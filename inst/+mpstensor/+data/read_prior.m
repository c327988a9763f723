function prior = read_prior(value, class_sizes)
    % The option 'Prior' as a row of probabilities, for classes with this row of sizes.
    if ischar(value)
        kind = mpstensor.check_value('''Prior'', if not weights,', value, {'empirical', 'uniform'});
        if strcmp(kind, 'uniform')
            weights = ones(size(class_sizes));
        else
            weights = class_sizes;
        end
    elseif isnumeric(value) && isreal(value) && numel(value) == numel(class_sizes) && ...
           all(value(:) >= 0 & value(:) < Inf) && any(value(:))
        weights = full(double(value(:)'));
    else
        error('mpstensor:option', ...
              '''Prior'' is %s; it must be %d weights of at least 0, one a class', ...
              mpstensor.describe(value), numel(class_sizes));
    end
    prior = weights / sum(weights);
end

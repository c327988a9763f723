function demand = read_demand(inputs, order)
    % The tolerance and 'MaxRank' of a call. `most` has a cap after each core, the last one too.
    [given, pairs] = mpstensor.internal.positional(inputs, 1);
    demand = struct('tolerance', 1e-12, 'has_tolerance', ~isempty(given{1}), ...
                    'most', Inf(1, order), 'has_cap', false);
    if demand.has_tolerance
        demand.tolerance = mpstensor.check_value('the tolerance', given{1}, 'fraction');
    end
    if isempty(pairs)
        return
    end

    options = mpstensor.parse_options(pairs, {'MaxRank', [], 'any'});
    most = options.MaxRank;
    demand.has_cap = ~isempty(most);
    if ~demand.has_cap
        return
    elseif ~(isnumeric(most) && isreal(most) && isvector(most) && ...
             all(most >= 1 & most == round(most)) && any(numel(most) == [1, order - 1]))
        error('mpstensor:option', ...
              '''MaxRank'' is %s; it must be 1 or %d whole numbers of at least 1', ...
              mpstensor.describe(most), order - 1);
    end
    demand.most(1:end - 1) = full(double(most));
end

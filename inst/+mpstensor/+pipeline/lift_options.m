function options = lift_options(name, pairs)
    % The options of the lift of this name: its own, and those that all have.
    kind = mpstensor.internal.plugin('lifts', name);
    options = mpstensor.parse_options(pairs, [kind.options
                                              {'Rate', [], 'positive'
                                               'Labels', [], 'any'
                                               'Seed', 0, 'count'
                                               'SampleDim', [], 'size'}]);

    % Each count makes some array that much longer.
    for row = find(strcmp(kind.options(:, 3), 'size'))'
        if options.(kind.options{row, 1}) > 1e5
            error('mpstensor:option', '''%s'' is %g; it must be at most 100,000', ...
                  kind.options{row, 1}, options.(kind.options{row, 1}));
        end
    end
end

function result = table_cell(set, method, condition, epsilon, rates, feature_counts)
    % One element of an experiment's results: the mean and deviation of some rates.
    result = struct('method', method, 'condition', condition, 'epsilon', epsilon, ...
                    'csr', mean(rates), 'csr_std', std(rates), 'features', mean(feature_counts), ...
                    'paper', NaN, 'paper_std', NaN, 'note', '');

    % The rate that the paper prints for this cell, in percent, if it has one.
    file = fullfile(fileparts(which('mpstensor_demo')), 'data', 'published_rates.tsv');
    rows = strsplit(fileread(file), newline());
    key = sprintf('%s\t', set, condition, method);
    for row = rows(strncmp(rows, key, numel(key)))
        numbers = sscanf(row{1}(numel(key):end), '%f');
        if abs(numbers(1) - epsilon) < 1e-9 || (isnan(numbers(1)) && isnan(epsilon))
            result.paper = numbers(2);
            result.paper_std = numbers(3);
        end
    end
end

function result = table_cell(set, method, condition, epsilon, rates, feature_counts)
    % One element of an experiment's results: the mean and deviation of some rates.
    [paper, paper_std] = published(set, method, condition, epsilon);
    result = struct('method', method, 'condition', condition, 'epsilon', epsilon, ...
                    'csr', mean(rates), 'csr_std', std(rates), 'features', mean(feature_counts), ...
                    'paper', paper, 'paper_std', paper_std, 'note', '');
end

% The rate that the paper prints for one cell, in percent, or NaN.
function [rate, deviation] = published(set, method, condition, epsilon)
    file = fullfile(fileparts(which('mpstensor_demo')), 'data', 'published_rates.tsv');
    rows = strsplit(fileread(file), newline());
    key = sprintf('%s\t', set, condition, method);
    [rate, deviation] = deal(NaN);
    for row = rows(strncmp(rows, key, numel(key)))
        numbers = sscanf(row{1}(numel(key):end), '%f');
        if abs(numbers(1) - epsilon) < 1e-9 || (isnan(numbers(1)) && isnan(epsilon))
            [rate, deviation] = deal(numbers(2), numbers(3));
        end
    end
end

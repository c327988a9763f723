function result = table_cell(set, method, condition, epsilon, rates, feature_counts)
    % One element of an experiment's results: the mean and deviation of some rates.
    [paper, paper_std] = published(set, method, condition, epsilon);
    result = struct('method', method, 'condition', condition, 'epsilon', epsilon, ...
                    'csr', mean(rates), 'csr_std', std(rates), 'features', mean(feature_counts), ...
                    'paper', paper, 'paper_std', paper_std, 'note', '');
end

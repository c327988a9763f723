function pairs = setting_pairs(predictor, settings)
    % A recipe's settings as the name/value options of its predictor's `train`. NaN leaves a
    % setting to its default.
    pairs = {};
    for option = predictor.settings(:, 1)'
        is_the_pipelines = predictor.wants_whitening && strcmp(option{1}, 'Shrinkage');
        value = settings.(lower(option{1}));
        if ~is_the_pipelines && ~any(isnan(value))
            pairs = [pairs, option, {value}];
        end
    end
end

function grids = settings_grids(settings, sample_count)
    % The classifiers' settings, laid out for tuning. A recipe uses grids(is_linear + 1,
    % is_list + 1), where `is_list` says that no decomposition follows its lift. Each grid has
    %   settings   All of them.
    %   numbers    Those that suit such a recipe.
    %   starts     Those of them with which its trial begins.
    %   codes      A row for each of the settings, in which equal values are equal numbers.
    values = struct2cell(settings)';
    codes = zeros(size(values));
    for column = 1:size(values, 2)
        if iscellstr(values(:, column))
            [~, ~, codes(:, column)] = unique(values(:, column));
        else
            codes(:, column) = [values{:, column}];
        end
    end
    codes(isnan(codes)) = -1;

    grids = repmat(struct('numbers', [], 'starts', []), 2, 2);
    for name = unique({settings.classifier}, 'stable')
        predictor = mpstensor.internal.plugin('predictors', name{1});
        own = find(strcmp({settings.classifier}, name{1}));
        row = predictor.is_linear + 1;
        for column = 1:2
            starts = predictor.starts(sample_count, column == 2);
            grids(row, column).numbers = [grids(row, column).numbers, own];
            grids(row, column).starts = [grids(row, column).starts, ...
                                         own(nearest_to(starts, settings(own)))];
        end
    end
    [grids.settings] = deal(settings);
    [grids.codes] = deal(codes);
end

% For each start that a predictor suggests, the settings that agree with most of it.
function numbers = nearest_to(starts, settings)
    numbers = [];
    for start = starts
        agreement = zeros(1, numel(settings));
        for field = fieldnames(start)'
            if ischar(start.(field{1}))
                agreement = agreement + strcmp({settings.(field{1})}, start.(field{1}));
            else
                agreement = agreement + ([settings.(field{1})] == start.(field{1}));
            end
        end
        [~, best] = max(agreement);
        numbers = [numbers, best(~any(numbers == best))];
    end
end

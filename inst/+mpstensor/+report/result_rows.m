function rows = result_rows(result)
    % What tensor_summary says of a result of tensor_crossval or tensor_evaluate. One of format 3
    % has more to say than the earlier ones.
    if isfield(result, 'rmse')
        rows = error_rows(result);
    else
        rows = class_rows(result);
    end
    rows = [mpstensor.report.finding_rows(result); rows; mpstensor.report.note_rows(result)];
end

function rows = error_rows(result)
    targets = mpstensor.internal.check_field(result, 'targets', [NaN, NaN]);
    rows = mpstensor.report.rate_rows(result, false);
    samples = {'samples', sprintf('%d', size(targets, 1))};
    if result.format < 3
        rows = [rows; samples];
        return
    end

    each_target = [1, size(targets, 2)];
    mpstensor.internal.check_fields(result, {'mae', each_target; 'p_value', each_target
                                             'predicted', size(targets)});
    rows = [rows(1, :); {'mean abs. error', strtrim(sprintf('%.4g ', result.mae))}; rows(2:end, :)
            chance_row(result.p_value, 'numbers that have nothing to do with the targets')
            samples
            group_rows(result, 'group_rmse', @(errors) strtrim(sprintf('%.4g ', errors)))];

    misses = max(abs(result.predicted - targets) ./ max(result.rmse, realmin), [], 2);
    [~, worst] = sort(misses, 'descend');
    describe = @(k) sprintf('is %s, predicted %s', mat2str(targets(k, :), 4), ...
                            mat2str(result.predicted(k, :), 4));
    rows = [rows; sample_rows('largest errors', result, worst(1:min(3, end)), describe)];
end

function rows = class_rows(result)
    classes = mpstensor.data.stored_classes(result);
    mpstensor.internal.check_fields(result, {'confusion', size(classes, [1, 1]); 'accuracy', [1, 1]
                                             'fold_accuracy', [1, NaN]});
    counts = result.confusion;
    rows = {'accuracy', sprintf('%.2f %%', result.accuracy)};
    by_class = mpstensor.report.rate_rows(result, true, classes);
    samples = {'samples', sprintf('%d in %d classes', sum(counts(:)), nnz(sum(counts, 2)))};
    by_fold = cell(0, 2);
    if any(numel(result.fold_accuracy) == 2:10)
        by_fold = {'by fold', strtrim(sprintf('%.2f ', result.fold_accuracy))};
    end
    if result.format < 3
        rows = [rows; by_fold; by_class; samples];
        return
    end

    mpstensor.internal.check_fields(result, {'accuracy_interval', [1, 2]; 'p_value', [1, 1]
                                             'precision', [1, size(classes, 1)]
                                             'scores', [sum(counts(:)), NaN]});
    rows{2} = sprintf('%s, 95 %% interval %.1f to %.1f %%', rows{2}, result.accuracy_interval);
    guess = sprintf('always naming the largest class, %.1f %%', ...
                    100 * max(sum(counts, 2)) / sum(counts(:)));
    names = mpstensor.data.label_names(classes);
    entries = arrayfun(@(c) {sprintf('%s %.1f %%', names{c}, result.precision(c))}, 1:numel(names));

    rows = [rows; chance_row(result.p_value, guess); by_class(1, :); curve_rows(result, names)
            by_class(2:end, :)
            mpstensor.report.wrapped('precision', entries, ', ')
            samples; by_fold
            group_rows(result, 'group_accuracy', @(rate) sprintf('%.1f %%', rate))
            mistake_rows(result)];
end

function row = chance_row(chances, rival)
    verdict = 'better than';
    if ~all(chances < 0.05)
        verdict = 'not clearly better than';
    end
    values = arrayfun(@(chance) {sprintf('p = %.2g', chance)}, chances);
    values(chances < 1e-6) = {'p < 1e-6'};
    row = {'beats guessing', sprintf('%s: %s %s', strjoin(values, ', '), verdict, rival)};
end

function rows = curve_rows(result, names)
    is_number = @(x) isa(x, 'double') && isscalar(x) && isreal(x) && ~issparse(x);
    rows = {'AUC', ...
            sprintf('%.3f', mpstensor.internal.check_field(result, 'auc', is_number, 'a number'))};
    if numel(names) > 2
        rows{2} = [rows{2} ', the mean of each class against the rest'];
        return
    end
    rates = 100 * diag(result.confusion) ./ sum(result.confusion, 2);
    rows = [rows; {'sensitivity', sprintf('%.2f %% of the class %s', rates(2), names{2})
                   'specificity', sprintf('%.2f %% of the class %s', rates(1), names{1})}];
end

% Each group is named where there are few, or where each was a fold.
function rows = group_rows(result, field, in_words)
    names = mpstensor.internal.check_field(result, 'group_names', @iscellstr, 'a cellstr');
    fold = mpstensor.internal.check_field(result, 'fold', [NaN, 1]);
    rows = mpstensor.report.group_row(numel(names));
    if ~isempty(names) && (numel(names) <= 12 || max(fold) >= numel(names) / 2)
        has_each = @(x) isa(x, 'double') && isreal(x) && ismatrix(x) && ...
                   any(size(x) == numel(names));
        values = mpstensor.internal.check_field(result, field, has_each, 'a figure for each group');
        values = reshape(values, numel(names), []);
        entries = arrayfun(@(g) {[names{g}, ': ', in_words(values(g, :))]}, 1:numel(names));
        rows = [rows; mpstensor.report.wrapped('by group', entries, ', ')];
    end
end

function rows = mistake_rows(result)
    count = size(result.scores, 1);
    has_each = @(x) size(x, 1) == count && ...
               (isnumeric(x) || islogical(x) || ischar(x) || iscellstr(x));
    for field = {'labels', 'predicted'}
        mpstensor.internal.check_field(result, field{1}, has_each, 'a label for each sample');
    end
    truth = mpstensor.data.label_names(result.labels);
    predicted = mpstensor.data.label_names(result.predicted);

    top_scores = max(result.scores, [], 2);
    wrong = find(~strcmp(truth, predicted));
    [~, order] = sort(top_scores(wrong), 'descend');
    describe = @(k) sprintf('is %s, taken for %s at %.2f', truth{k}, predicted{k}, top_scores(k));
    rows = sample_rows('surest mistakes', result, wrong(order(1:min(5, end))), describe);
end

function rows = sample_rows(title, result, samples, describe)
    count = size(result.predicted, 1);
    is_list = @(x) isempty(x) || (iscolumn(x) && numel(x) == count);
    origin.files = mpstensor.internal.check_field(result, 'files', @(x) iscellstr(x) && ...
                                                  is_list(x), 'a cellstr');
    origin.numbers = mpstensor.internal.check_field(result, 'sample_numbers', ...
                                                    @(x) isnumeric(x) && is_list(x), 'a column');
    names = mpstensor.data.sample_names(origin, samples);
    rows = cell(numel(samples), 2);
    for i = 1:numel(samples)
        rows(i, :) = {title, [names{i}, ' ', describe(samples(i))]};
        title = '';
    end
end

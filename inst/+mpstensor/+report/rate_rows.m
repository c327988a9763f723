function rows = rate_rows(found, has_classes, classes)
    % What tensor_summary says of a fit's validation or a cross-validation, after its headline.
    if has_classes
        rows = class_rows(found.confusion, classes);
    else
        rmse = mpstensor.internal.check_field(found, 'rmse', [1, NaN]);
        r_squared = mpstensor.internal.check_field(found, 'r_squared', size(rmse));
        rows = {'RMS error', strtrim(sprintf('%.4g ', rmse))
                'R squared', strtrim(sprintf('%.4f ', r_squared))};
    end
    if isfield(found, 'copy_count') && mpstensor.internal.check_field(found, 'copy_count', [1, 1])
        rows(end + 1, :) = {'copies', sprintf(['%d samples are exact copies of others, and ' ...
                                               'stayed in their folds'], found.copy_count)};
    end
end

function rows = class_rows(confusion, classes)
    sizes = sum(confusion, 2);
    seen = find(sizes > 0);
    rates = 100 * diag(confusion) ./ sizes;
    names = mpstensor.data.label_names(classes);
    rows = {'balanced rate', sprintf('%.2f %%', mean(rates(seen)))};

    % As many classes to a line as fit.
    entries = arrayfun(@(c) {sprintf('%s %.1f %%', names{c}, rates(c))}, seen');
    rows = [rows; mpstensor.report.wrapped('by class', entries, ', ')];

    never = seen(sum(confusion(:, seen), 1) == 0);
    if ~isempty(never) && max(sizes) > 2 * min(sizes(never))
        rows(end + 1, :) = {'', 'Some class is never predicted; ''Prior'', ''uniform'' may help.'};
    end
end

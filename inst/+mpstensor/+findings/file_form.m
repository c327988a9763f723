function texts = file_form(dataset)
    % A class that the form of its files gives away: their size, colour, depth or format.
    texts = {};
    forms = dataset.origin.forms;
    index = dataset.index;
    if isempty(forms)
        return
    elseif isa(forms, 'function_handle')
        rows = mpstensor.data.spread_choice(index, max(100, 10 * max(index)), 0);
        forms = forms(rows);
        index = index(rows);
    end

    names = mpstensor.data.label_names(dataset.classes);
    for property = fieldnames(forms)'
        [values, ~, level] = unique(forms.(property{1}), 'rows');
        telling = find(are_given_away(index, level(:)));
        if size(values, 1) > 1 && ~isempty(telling)
            texts{end + 1} = sprintf(['the files'' %s alone tells the class %s from the ' ...
                                      'others. Traces of that stay in the samples, so a fit ' ...
                                      'may learn it in place of what they show. Make every ' ...
                                      'class in the same way'], property{1}, ...
                                     mpstensor.files.some_names(names(telling)));
        end
    end
end

% With the samples in the order of a property, such a class comes in a few unbroken runs.
function is_telling = are_given_away(index, level)
    [~, order] = sortrows([level, mpstensor.shuffle(numel(index), 70)]);
    index = index(order);
    sizes = accumarray(index, 1);
    runs = accumarray(index([true; diff(index) ~= 0]), 1, size(sizes));

    is_telling = false(size(sizes));
    count = numel(index);
    log_choose = @(n, k) gammaln(n + 1) - gammaln(k + 1) - gammaln(n - k + 1);
    for c = find(runs - 1 <= 0.3 * sizes .* (1 - sizes / count) & sizes > 0)'
        % The chance of so few runs, if the order had nothing to do with the class.
        each = 1:runs(c);
        ways = log_choose(sizes(c) - 1, each - 1) + log_choose(count - sizes(c) + 1, each);
        is_telling(c) = sum(exp(ways - log_choose(count, sizes(c)))) * numel(sizes) < 0.005;
    end
end

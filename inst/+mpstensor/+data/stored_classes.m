function classes = stored_classes(model)
    % A model's classes, checked, as they were given to mpstensor.data.store_classes.
    classes = mpstensor.internal.check_field(model, 'classes', @is_list, 'a column of labels');
    if ~isfield(model, 'class_padding')
        return
    end

    is_padding = @(x) isnumeric(x) && all(x(:) == 0 | x(:) == 2) && ...
                      ((iscell(classes) && numel(x) == numel(classes)) || ...
                       (ischar(classes) && isscalar(x)));
    padding = mpstensor.internal.check_field(model, 'class_padding', is_padding, ...
                                             'counts of blanks');
    if ischar(classes)
        classes = classes(:, 1:end - padding);
    else
        for i = find(padding(:)')
            classes{i} = classes{i}(1:end - padding(i));
        end
    end
end

function good = is_list(x)
    is_column = iscolumn(x) && (isnumeric(x) || islogical(x) || iscellstr(x));
    good = ~isempty(x) && ismatrix(x) && (ischar(x) || is_column);
end

function [index, classes] = encode_labels(labels, count)
    % Numbers the classes in sorted order, so that classes(index, :) gives the labels back.
    % With `count`, there must be that many. A char row is a label a letter, unless count is 1.
    if ischar(labels) && isrow(labels) && (nargin < 2 || count ~= 1)
        labels = labels(:);
    end

    is_number = (isnumeric(labels) && isreal(labels)) || islogical(labels);
    is_names = iscellstr(labels) && all(cellfun('size', labels(:), 1) <= 1);
    if ischar(labels) && ismatrix(labels)
        [classes, ~, index] = unique(labels, 'rows');
    elseif is_number && (isvector(labels) || isempty(labels))
        if any(isnan(labels))
            error('mpstensor:labels', 'label %d is NaN; every sample needs a class', ...
                  find(isnan(labels), 1));
        end
        [classes, ~, index] = unique(full(labels(:)));
    elseif is_names && (isvector(labels) || isempty(labels))
        [classes, ~, index] = unique(labels(:));
    else
        error('mpstensor:labels', ...
              ['the labels are %s; they must be a numeric or logical vector, a char matrix ' ...
               'or a cellstr'], mpstensor.describe(labels));
    end

    index = double(index(:));
    if (ischar(classes) || iscell(classes)) && size(classes, 1) > 1
        [index, classes] = join_unicode_forms(index, classes);
    end
    if nargin > 1 && numel(index) ~= count
        error('mpstensor:labelCount', 'there are %d labels for %d samples', numel(index), count);
    end
end

% Of names that are one text to Unicode, the last stands for all. That is the composed one.
function [index, classes] = join_unicode_forms(index, classes)
    names = cellstr(classes);
    if any([names{:}] > 127)
        [~, last, text] = unique(mpstensor.data.name_keys(names), 'last');
        [kept, ~, number] = unique(last(text));
        classes = classes(kept, :);
        index = reshape(number(index), [], 1);
    end
end

function count = check_classes(clf)
    % Checks a classifier's list of classes, and counts them.
    is_list = @(x) ~isempty(x) && ismatrix(x) && ...
                   (ischar(x) || (iscolumn(x) && (isnumeric(x) || islogical(x) || iscellstr(x))));
    count = size(check_field(clf, 'classes', is_list, 'a column of labels'), 1);
end

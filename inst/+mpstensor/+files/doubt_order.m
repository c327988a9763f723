function doubt_order(files, labels)
    % Warns if labels that go by the order of a folder's files would mean otherwise in that of sort.
    if isrow(labels)
        labels = labels(:);
    end
    if size(labels, 1) ~= numel(files) || numel(files) < 2 || numel(unique(files)) < numel(files)
        return
    end
    [sorted, order] = sort(files(:));
    if ~isequal(labels(order, :), labels)
        odd = find(order(:) ~= (1:numel(files))', 1);
        mpstensor.files.doubt('labelOrder', ...
                              ['the labels are given to the files in natural order, where ' ...
                               'number %d is %s. If they were listed as sort or ls lists the ' ...
                               'files, where it is %s, they are wrong. A table with each ' ...
                               'file''s name leaves no doubt'], odd, files{odd}, sorted{odd});
    end
end

function list = flat_catalog(files)
    % What mpstensor.files.catalog gives, for a column of files whose folders say nothing.
    no_names = repmat({''}, size(files));
    list = struct('files', {files}, 'labels', {no_names}, 'is_test', false(size(files)), ...
                  'below', {no_names}, 'has_classes', false);
end

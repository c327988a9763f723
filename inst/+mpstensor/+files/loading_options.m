function options = loading_options(given)
    % A user's options for reading files, with the fields of `given` in place of the defaults.
    % 'Gray' and 'Grey' become `channels`: 1, 3, or [] for as the files have them.
    options = mpstensor.parse_options({}, mpstensor.files.option_rows());
    for name = intersect(fieldnames(given), fieldnames(options))'
        options.(name{1}) = given.(name{1});
    end

    options.wants_targets = false; % numbers to predict, where a table's labels are sought
    options.uses_raw_weights = false; % see mpstensor.resize_image
    if numel(options.Size) ~= 3
        options.Size = mpstensor.image_size(options.Size, []);
    end
    if ~isempty(options.Labels)
        options.Labels = mpstensor.full_path(options.Labels);
    end
    is_grey = [options.Gray, options.Grey];
    if isempty(is_grey)
        options.channels = [];
    elseif any(is_grey)
        options.channels = 1;
    else
        options.channels = 3;
    end
end

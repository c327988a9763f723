function [samples, layout] = read_recordings(read, files, layout)
    % Tables that are one sample each, of channel x time. Channels go by their names, in whatever
    % order a file has them.
    samples = cell(size(files));
    layout.kind = 'recordings';
    for i = 1:numel(files)
        contents = read(i, files{i});
        samples{i} = contents.X;
        if isfield(contents, 'labels')
            mpstensor.files.refuse(files{i}, ['it holds a whole set, where one recording is ' ...
                                              'wanted; give it alone']);
        elseif isempty(layout.columns)
            layout.columns = contents.columns;
        elseif mpstensor.files.has_names(layout.columns) && ...
               mpstensor.files.has_names(contents.columns)
            samples{i} = samples{i}(mpstensor.files.columns_like(contents.columns, ...
                                                                 layout.columns, files{i}), :);
        end
        if size(samples{i}, 1) ~= numel(layout.columns)
            error('mpstensor:sampleSize', '%s has %d channels, where the other samples have %d', ...
                  files{i}, size(samples{i}, 1), numel(layout.columns));
        end
    end
end

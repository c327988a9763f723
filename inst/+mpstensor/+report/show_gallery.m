function handle = show_gallery(rows, names, titles)
    % A figure of rows of images, as mpstensor.show_images makes, with a title over each column.
    % `titles` is a cellstr with a row for each line of text, or is empty.
    sheet = tile(rows);
    [height, width, ~] = size(sheet);
    extent = max(round(min(900 / width, 700 / height) * [width, height]), 40);
    left = 20 + 8 * max(cellfun('length', names));
    top = 10 + 20 * size(titles, 1);

    handle = mpstensor.open_figure(left + extent(1) + 10, 10 + extent(2) + top);
    mpstensor.report.place_axes([left, 10, extent]);
    image(sheet);
    set(gca(), 'xtick', [], 'ytick', ((1:numel(rows)) - 0.5) * height / numel(rows) + 0.5, ...
        'yticklabel', names, 'ticklength', [0, 0]);

    [line_count, count] = size(titles);
    for line = 1:line_count
        shown = mpstensor.report.short_names(titles(line, :)', ...
                                             max(floor(extent(1) / count / 7), 4));
        above = (20 * (line_count - line) + 12) * height / extent(2);
        text(((1:count) - 0.5) * width / count + 0.5, repmat(0.5 - above, 1, count), shown, ...
             'horizontalalignment', 'center');
    end
end

% The range of the first row spans black to white in all.
function sheet = tile(rows)
    low = double(min(rows{1}(:)));
    span = max(double(max(rows{1}(:))) - low, realmin);
    for i = 1:numel(rows)
        images = min(max((double(rows{i}) - low) / span, 0), 1);
        [height, width, channels, count] = size(images);

        framed = ones(height + 2, width + 2, 3, count);
        framed(2:end - 1, 2:end - 1, :, :) = repmat(images, 1, 1, 3 / channels);
        rows{i} = reshape(permute(framed, [1 2 4 3]), height + 2, [], 3);
    end
    sheet = cat(1, rows{:});
end

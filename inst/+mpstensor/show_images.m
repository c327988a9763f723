function handle = show_images(rows, names)
    % MPSTENSOR.SHOW_IMAGES  A figure of rows of images, each row with its name.
    %
    %   handle = mpstensor.show_images(rows, names)
    %
    % `rows` is a cell of height x width x channels x count arrays, with 1 or 3 channels. The range
    % of the first row spans black to white in all.
    %
    % Example:
    %   close(mpstensor.show_images({rand(4, 4, 1, 3), rand(4, 4, 1, 3)}, {'one', 'two'}));
    sheet = tile(rows);
    [height, width, ~] = size(sheet);
    zoom = min(800 / width, 700 / height);
    extent = max(round(zoom * [width, height]), 40);
    margin = 20 + 8 * max(cellfun('length', names));
    whole = extent + [margin + 10, 20];
    handle = mpstensor.open_figure(whole(1), whole(2));
    axes('position', [[margin, 10] ./ whole, extent ./ whole]);
    image(sheet);
    set(gca(), 'xtick', [], 'ytick', ((1:numel(rows)) - 0.5) * height / numel(rows) + 0.5, ...
        'yticklabel', names, 'ticklength', [0, 0]);
end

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

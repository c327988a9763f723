function text = picture_objection(sample_size, least_side)
    % Why samples are no images with sides of at least this, or ''.
    [~, sizes] = mpstensor.data.picture_layout(sample_size);
    text = '';
    if min(sizes(1:2)) < least_side
        text = sprintf('images of at least %dx%d, with any channels after those modes', ...
                       least_side, least_side);
    end
end

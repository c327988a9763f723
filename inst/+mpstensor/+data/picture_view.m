function view = picture_view(sample_size, longest, plane_count)
    % How to see samples as images of height x width x planes, with no side above `longest`.
    % More than four channels, frames or slices are averaged into `plane_count` planes.
    [order, sizes] = mpstensor.data.picture_layout(sample_size);
    shown = [min(sizes(1:2), longest), sizes(3)];
    if sizes(3) > 4
        shown(3) = min(plane_count, sizes(3));
    end
    view = struct('order', order, 'size', shown);
end

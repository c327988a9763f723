function handle = place_axes(box)
    % New axes in the current figure, at [left, bottom, width, height] in pixels.
    whole = get(gcf(), 'position');
    handle = axes('position', box ./ whole([3, 4, 3, 4]));
end

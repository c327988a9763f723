function add_caption(caption)
    % A line of text above all else in the current figure, which grows to hold it. '' adds none.
    if isempty(caption)
        return
    end
    extra = 28;
    whole = get(gcf(), 'position');
    squeeze_by = whole(4) / (whole(4) + extra);
    for panel = findobj(gcf(), 'type', 'axes', 'tag', '')'
        set(panel, 'position', get(panel, 'position') .* [1, squeeze_by, 1, squeeze_by]);
    end
    set(gcf(), 'position', whole + [0, 0, 0, extra]);

    % The text belongs to the current axes, so its place is in their units.
    box = get(gca(), 'position');
    place = ([0.5, 1 - extra / 2 / (whole(4) + extra)] - box(1:2)) ./ box(3:4);
    text(place(1), place(2), caption, 'units', 'normalized', 'horizontalalignment', 'center');
end

function add_colour_bar(label)
    % A labelled colour bar to the right of the current axes, which keep their place.
    main = gca();
    box = get(main, 'position');
    whole = get(gcf(), 'position');
    bar = colorbar();
    set(main, 'position', box);
    set(bar, 'position', [box(1) + box(3) + 15 / whole(3), box(2), 18 / whole(3), box(4)]);
    ylabel(bar, label);
    set(gcf(), 'currentaxes', main);
end

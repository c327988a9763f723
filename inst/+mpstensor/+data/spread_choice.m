function chosen = spread_choice(index, count, seed)
    % The numbers of exactly `count` random samples, sorted. Each class gives about its share, and
    % its first few samples come before any class's later ones.
    if count >= numel(index)
        chosen = (1:numel(index))';
        return
    end
    place = mpstensor.data.place_in_class(index, [seed, 3]);
    class_sizes = accumarray(index, 1);
    is_early = place <= max(floor(count / (4 * numel(class_sizes))), 1);
    [~, order] = sort(place ./ class_sizes(index) - is_early);
    chosen = sort(order(1:count));
end

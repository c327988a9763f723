function place = place_in_class(index, seed)
    % Numbers the samples of each class 1, 2, ... in a random order.
    order = mpstensor.shuffle(numel(index), seed);
    [sorted, by_class] = sort(index(order));

    % A sample's place among all, less the samples of the classes before its own.
    earlier = cumsum([0; accumarray(index, 1)]);
    place = zeros(size(index));
    place(order(by_class)) = (1:numel(index))' - earlier(sorted);
end

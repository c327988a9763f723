function places = ranks(values)
    % Each entry's place in its column's rising order. Equal values share the mean of their places.
    places = zeros(size(values));
    for column = 1:size(values, 2)
        [~, ~, level] = unique(values(:, column));
        counts = accumarray(level(:), 1);
        middles = cumsum(counts) - (counts - 1) / 2;
        places(:, column) = middles(level);
    end
end

function X = without_padding(series)
    % A cell of channel x time, without the NaN that pads the short ones. If all then have one
    % length it is an array, in which a series of one channel is a column.
    X = cellfun(@(x) {x(:, 1:max([find(any(~isnan(x), 1), 1, 'last'), 1]))}, series(:));
    if all(cellfun('size', X, 2) == size(X{1}, 2))
        X = cat(3, X{:});
        if size(X, 1) == 1
            X = reshape(X, size(X, 2), []);
        end
    end
end

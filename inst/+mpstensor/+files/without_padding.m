function X = without_padding(series, lengths)
    % A cell of channel x time, cut to their `lengths`, or else without the NaN that pads the short
    % ones. If all then have one length it is an array, where a series of one channel is a column.
    if nargin < 2
        lengths = cellfun(@(x) max([find(any(~isnan(x), 1), 1, 'last'), 1]), series);
    end
    X = cellfun(@(x, count) {x(:, 1:count)}, series(:), num2cell(lengths(:)));
    if all(cellfun('size', X, 2) == size(X{1}, 2))
        X = cat(3, X{:});
        if size(X, 1) == 1
            X = reshape(X, size(X, 2), []);
        end
    end
end

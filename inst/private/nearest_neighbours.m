function [neighbours, distances] = nearest_neighbours(known, F, k, distance)
    % For each row of F, its k nearest rows of `known`, nearest first, through BLAS in blocks.
    % The distances are right up to one common factor.
    block_rows = 8192;
    block_columns = ceil(2^19 / min(block_rows, size(known, 1)));
    [known, F, own] = closeness_factors(known, F, distance);
    neighbours = zeros(k, size(F, 2));
    closest = -Inf(k, size(F, 2));
    for first_row = 1:block_rows:size(known, 1)
        some_known = known(first_row:min(first_row + block_rows - 1, end), :);
        for first = 1:block_columns:size(F, 2)
            columns = first:min(first + block_columns - 1, size(F, 2));
            [closeness, at] = largest(some_known * F(:, columns), k);
            at = at + first_row - 1;
            if first_row > 1
                [closeness, at] = leading([closest(:, columns); closeness], ...
                                          [neighbours(:, columns); at], k);
            end
            closest(1:size(at, 1), columns) = closeness;
            neighbours(1:size(at, 1), columns) = at;
        end
    end
    if ~all(isfinite(closest(:)))
        error('mpstensor:overflow', 'the features are too far from the training ones to compare');
    end
    neighbours = neighbours';
    distances = sqrt(max(own - closest, 0))';
end

% Factors for which own - known * F is half the squared distance.
function [known, F, own] = closeness_factors(known, F, distance)
    if strcmp(distance, 'cosine')
        known = unit_rows(known);
        F = unit_rows(F)';
        own = 1;
    else
        [known, origin, unit] = standard_frame(known);
        known(:, end + 1) = -dot(known, known, 2) / 2;
        F = (F - origin) / unit;
        own = dot(F, F, 2)' / 2;
        F = [F, ones(size(F, 1), 1)]';
    end
end

% The k largest entries of each column and their rows; of equal ones, the first. They lie in the k
% runs with the largest maxima, so one pass over A leaves little to sort.
function [values, rows] = largest(A, k)
    [count, columns] = size(A);
    run = 2^floor(log2(count / k) / 2);
    if k == 1
        [values, rows] = max(A, [], 1);
    elseif run < 2
        [values, rows] = leading(A, repmat((1:count)', 1, columns), k);
    else
        runs = floor(count / run);
        peaks = reshape(max(reshape(A(1:run * runs, :), run, []), [], 1), runs, columns);
        [~, best] = sort(peaks, 1, 'descend');
        rows = reshape(run * reshape(sort(best(1:k, :), 1) - 1, 1, []) + (1:run)', [], columns);
        rows = [rows; repmat((run * runs + 1:count)', 1, columns)];
        [values, rows] = leading(A(rows + count * (0:columns - 1)), rows, k);
    end
end

function [values, rows] = leading(values, rows, k)
    [values, order] = sort(values, 1, 'descend');
    values = values(1:min(k, end), :);
    rows = rows(order(1:min(k, end), :) + size(rows, 1) * (0:size(rows, 2) - 1));
end

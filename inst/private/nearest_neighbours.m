function neighbours = nearest_neighbours(known, F, k, distance)
    % For each row of F, its k nearest rows of `known`, nearest first, through BLAS in blocks.
    block_rows = 2048;
    block_columns = 256;
    [known, F] = closeness_factors(known, F, distance);
    neighbours = zeros(k, size(F, 2));
    closest = -Inf(k, size(F, 2));
    for first_row = 1:block_rows:size(known, 2)
        rows = first_row:min(first_row + block_rows - 1, size(known, 2));
        some_known = known(:, rows);
        for first = 1:block_columns:size(F, 2)
            columns = first:min(first + block_columns - 1, size(F, 2));
            [closeness, at] = largest(some_known' * F(:, columns), min(k, numel(rows)));
            both = [neighbours(:, columns); at + first_row - 1];
            [closest(:, columns), at] = largest([closest(:, columns); closeness], k);
            neighbours(:, columns) = both(at + size(both, 1) * (0:numel(columns) - 1));
        end
    end
    neighbours = neighbours';
    if any(neighbours(:) == 0)
        error('mpstensor:overflow', 'the features are too far from the training ones to compare');
    end
end

% Columns whose product known' * F is larger where the samples are nearer.
function [known, F] = closeness_factors(known, F, distance)
    if strcmp(distance, 'cosine')
        known = unit_rows(known)';
        F = unit_rows(F)';
    else
        [known, origin, unit] = standard_frame(known);
        known = [known, -sum(known .^ 2, 2) / 2]';
        F = [(F - origin) / unit, ones(size(F, 1), 1)]';
    end
end

% The k largest entries of each column; of equal ones, the first.
function [values, at] = largest(A, k)
    if k > 32
        [values, at] = sort(A, 1, 'descend');
        values = values(1:k, :);
        at = at(1:k, :);
        return
    end
    [values, at] = max(A, [], 1);
    for i = 2:k
        A(at(i - 1, :) + size(A, 1) * (0:size(A, 2) - 1)) = NaN;
        [values(i, :), at(i, :)] = max(A, [], 1);
    end
end

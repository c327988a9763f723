function margins = validate_candidates(train, test, candidates, options)
    % Each test sample's margin under each candidate, trained on `train` alone. A margin runs from
    % -1 to 1, and is positive where the prediction is right. Candidates share what work they can.
    margins = zeros(numel(test.index), numel(candidates));
    [~, method] = ismember({candidates.method}, tensor_methods());
    filters = [candidates.features] .* strcmp({candidates.method}, 'csp'); % these do not nest
    for same = groups_of([method; candidates.epsilon; candidates.center; filters]')
        settings = candidates(same{1}(1));
        counts = [candidates(same{1}).features];
        settings.features = max(counts);
        [model, F] = decompose(train.X, train.index, settings, options, options.CoreSize);
        T = tensor_features(model, test.X);
        [counts, ~, size_class] = unique(counts);
        columns = leading_features(model, F, counts);
        widths = cellfun('length', columns);
        for alike = groups_of(reshape(widths(size_class), [], 1))
            kept = columns{size_class(alike{1}(1))};
            which = same{1}(alike{1});
            margins(:, which) = classify_all(F(:, kept), train.index, T(:, kept), test.index, ...
                                             candidates(which));
        end
    end
end

% A row of cells, each with the numbers of the rows that are equal. NaN counts as a value.
function groups = groups_of(keys)
    keys(isnan(keys)) = -1;
    [~, ~, group] = unique(keys, 'rows');
    groups = arrayfun(@(g) find(group(:)' == g), 1:max(group), 'UniformOutput', false);
end

function margins = classify_all(F, index, T, truth, candidates)
    margins = zeros(numel(truth), numel(candidates));
    scatter = within_class(F, index);
    for same = groups_of([candidates.shrinkage]')
        [A, B] = deal(F, T);
        if ~isnan(candidates(same{1}(1)).shrinkage)
            W = whitening_matrix(scatter, candidates(same{1}(1)).shrinkage);
            [A, B] = deal(F * W, T * W);
        end
        for distance = unique({candidates(same{1}).distance})
            which = same{1}(strcmp({candidates(same{1}).distance}, distance{1}));
            if isempty(distance{1})
                margins(:, which) = repmat(lda_margins(A, index, B, truth), 1, numel(which));
            else
                margins(:, which) = knn_margins(A, index, B, truth, distance{1}, ...
                                                [candidates(which).k]);
            end
        end
    end
end

function margins = relative_margin(own, rival, is_right)
    margins = (abs(rival - own) ./ max(rival + own, realmin) + realmin) .* (2 * is_right - 1);
end

% After whitening, LDA picks the nearest class mean, with a handicap for rare classes.
function margins = lda_margins(A, index, B, truth)
    origin = mean(A, 1);
    [means, sizes] = class_means(A - origin, index, max(index));
    B = B - origin;
    squares = max(dot(B, B, 2) + dot(means, means, 2)' - 2 * B * means', 0);
    distances = sqrt(squares + 2 * log(max(sizes) ./ sizes)');
    [~, predicted] = min(distances, [], 2);
    at = sub2ind(size(distances), (1:numel(truth))', truth);
    own = distances(at);
    distances(at) = Inf;
    margins = relative_margin(own, min(distances, [], 2), predicted == truth);
end

% A vote of k is a race to (k + 1) / 2 neighbours, so compare the distances at which the right
% class and its best rival get there. The last neighbour listed stands for any beyond it.
function margins = knn_margins(A, index, B, truth, distance, ks)
    listed = min(max(max(ks), 12), numel(index));
    [neighbours, distances] = mpstensor_nearest(A, B, listed, strcmp(distance, 'cosine'));
    voters = reshape(index(neighbours), size(neighbours))';
    distances = distances';
    tally = ones(size(voters));
    for m = 2:listed
        tally(:, m) = sum(voters(:, 1:m) == voters(:, m), 2);
    end
    margins = zeros(numel(truth), numel(ks));
    for i = 1:numel(ks)
        arrives = tally == ceil(ks(i) / 2);
        arrival = @(among) min(max(distances, distances(:, end) .* ~(arrives & among)), [], 2);
        winners = count_votes(voters(:, 1:min(ks(i), end)), max(index));
        margins(:, i) = relative_margin(arrival(voters == truth), arrival(voters ~= truth), ...
                                        winners == truth);
    end
end

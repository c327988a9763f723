function ranks = match_sequences(gallery, gallery_labels, probe, probe_labels, weights)
    % MATCH_SEQUENCES  Identify whole gait sequences, as Lu, Plataniotis and Venetsanopoulos do.
    %
    %   ranks = match_sequences(gallery, gallery_labels, probe, probe_labels, weights)
    %
    % `gallery` and `probe` have one row of features a sample, and `weights` one entry a feature.
    % A sequence is all samples of one numeric label. Two samples lie -sum(a .* b ./ weights) /
    % (norm(a) norm(b)) apart; two sequences, the mean of the least distances one way plus the
    % same the other way. For each probe sequence, in sorted order, `ranks` gives the place of the
    % right gallery sequence among the nearest, or Inf if the gallery lacks it.
    %
    % Example:
    %   ranks = match_sequences([1 0; 0 1], [1 2], [3 1; 1 2], [1 2], [1 1]);
    %   rank_1_rate = 100 * mean(ranks <= 1)
    %
    % See also experiment_gait, mpca_train.
    if nargin ~= 5
        error('mpstensor:usage', 'called with %d inputs; see help match_sequences', nargin);
    end
    weights = mpstensor.check_value('the list of weights', weights, 'positives');
    [gallery, people, person] = read_side(gallery, gallery_labels, numel(weights));
    [probe, sequences, sequence] = read_side(probe, probe_labels, numel(weights));
    D = -(probe ./ weights) * gallery';
    apart = mean_least(D, sequence, person) + mean_least(D', person, sequence)';
    [known, right] = ismember(sequences, people);
    ranks = Inf(size(sequences));
    for i = find(known)'
        ranks(i) = 1 + nnz(apart(i, :) < apart(i, right(i)));
    end
end

function [F, names, index] = read_side(F, labels, width)
    if ~isnumeric(F) || ~isreal(F) || ~isnumeric(labels) || isempty(F) || ...
       ~isequal(size(F), [numel(labels), width]) || ~all(isfinite([F(:); double(labels(:))]))
        error('mpstensor:featureSize', ...
              'features are %s, for %d labels and %d weights; all must be finite, and fit', ...
              mpstensor.describe(F), numel(labels), width);
    end
    F = double(F) ./ max(sqrt(sum(double(F).^2, 2)), realmin);
    [names, ~, index] = unique(labels(:));
end

% For each group of rows and group of columns, the mean over the rows of the least distance.
function means = mean_least(D, row_group, column_group)
    means = zeros(max(row_group), max(column_group));
    for j = 1:max(column_group)
        means(:, j) = accumarray(row_group(:), min(D(:, column_group == j), [], 2));
    end
    means = means ./ accumarray(row_group(:), 1);
end

%!assert(match_sequences([1, 0; 0, 1], [1, 2], [3, 1; 2, 1; 1, 1], [1, 2, 0], [1, 1]), [Inf; 1; 2])

function [model, F] = csp_train(E, labels, varargin)
    % CSP_TRAIN  Common spatial patterns of two classes of EEG trials.
    %
    %   [model, F] = csp_train(E, labels, n)
    %   [model, F] = csp_train(E, labels, n, 'SampleDim', d)
    %
    % E is an array of band-passed trials, channel x time x trial. The `n` filters (4) come in
    % pairs from the two ends of the spectrum; an odd one out is the more extreme of its pair.
    % More filters than the channels span are clamped, with a warning. F has one row a trial: the
    % logarithm of each filter's share of the variance. Later trials may have any length.
    %
    % Options:
    %   'SampleDim'  Where the trials lie (last).
    %
    % The model has `filters` (one a column) and `eigenvalues`, the first class's share of each
    % filter's variance.
    %
    % Example:
    %   E = randn(4, 100, 20);
    %   E(1, :, 1:10) = 3 * E(1, :, 1:10);
    %   [model, F] = csp_train(E, repelem(1:2, 10), 2);
    %   model.eigenvalues
    %
    % See also tensor_features, lda_train.
    require_inputs(nargin, 2, Inf, '[model, F] = csp_train(E, labels, n, ...)');
    [given, pairs] = take_positional(varargin, 1);
    options = mpstensor.parse_options(pairs, {'SampleDim', [], 'size'});
    [E, sample_size] = training_array(E, options.SampleDim);
    if numel(sample_size) ~= 2
        error('mpstensor:sampleSize', 'E is %s; it must be channel x time x trial', ...
              mpstensor.size_text(size(E)));
    end
    index = mpstensor.internal.encode_labels(labels, size(E, 3));
    if max(index) ~= 2
        error('mpstensor:classCount', 'CSP needs two classes, and the labels have %d', max(index));
    end
    require_memory(8 * 6 * sample_size(1)^2);
    [filters, values] = solve_in_range(class_covariances(E, index));
    chosen = from_both_ends(values, filter_count(given{1}, numel(values)));
    model = struct('method', 'csp', 'format', 1, 'sample_size', sample_size, ...
                   'filters', fix_signs(filters(:, chosen)), 'eigenvalues', values(chosen)');
    F = csp_features(model, E);
end

function C = class_covariances(E, index)
    C = zeros(size(E, 1), size(E, 1), 2);
    for k = 1:size(E, 3)
        trial = standard_frame(double(E(:, :, k))');
        covariance = trial' * trial;
        weight = 1 / (max(trace(covariance), eps) * nnz(index == index(k)));
        C(:, :, index(k)) = C(:, :, index(k)) + weight * covariance;
    end
end

% Solves C1 w = value (C1 + C2) w within the range of C1 + C2, largest value first. What rounding
% to single precision leaves of a removed reference lies below the cut.
function [filters, values] = solve_in_range(C)
    [V, D] = eig(sum(C, 3));
    variances = diag(D);
    kept = variances > 1e-11 * max(variances);
    if ~any(kept)
        error('mpstensor:flatData', 'every trial is constant in time; CSP needs some variance');
    end
    whitening = V(:, kept) ./ sqrt(variances(kept))';
    first = whitening' * C(:, :, 1) * whitening;
    [V, D] = eig((first + first') / 2);
    [values, order] = sort(diag(D), 'descend');
    filters = whitening * V(:, order);
end

function n = filter_count(asked, available)
    n = 4;
    if ~isempty(asked)
        n = mpstensor.check_value('n', asked, 'size');
        if n > available
            warning('mpstensor:rankClamped', 'n is %d, but the channels span only %d filters', ...
                    n, available);
        end
    end
    n = min(n, available);
end

function chosen = from_both_ends(values, n)
    pairs = [1:numel(values); numel(values):-1:1];
    chosen = reshape(pairs(1:n), 1, []);
    if mod(n, 2) == 1 && abs(values(pairs(n + 1)) - 0.5) > abs(values(pairs(n)) - 0.5)
        chosen(n) = pairs(n + 1);
    end
end

%!assert(size(csp_train(rand(4, 50, 6), [1, 1, 1, 2, 2, 2], 2).filters), [4, 2])
%!error <labels have 3> csp_train(rand(4, 50, 3), 1:3)

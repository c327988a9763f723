function method = csp()
    % Common spatial patterns of channel x time trials.
    method.order = 6;
    method.public_train = @public_train;
    method.train = @train;
    method.features = @(model, Y, varargin) ...
        mpstensor.data.map_batches(@(batch) log_variances(model, batch, varargin{:}), Y);

    % It takes more than two classes too, but is not tried on them unasked.
    method.suits = @(sample_size, class_count) numel(sample_size) == 2 && class_count == 2;
    method.centers = false;
    method.feature_counts = @(class_count) (1:4) * class_count;
    method.nests = false; % a feature is a share of all the filters' variance
end

function [model, F] = train(E, labels, recipe, varargin)
    old = warning('off', 'mpstensor:rankClamped');
    restore = onCleanup(@() warning(old));
    [model, F] = public_train(E, labels, recipe.features, varargin{:});
end

function [model, F] = public_train(E, labels, varargin)
    [given, pairs] = mpstensor.internal.positional(varargin, 1);
    options = mpstensor.parse_options(pairs, {'SampleDim', [], 'size'});
    mpstensor.data.check_label_count(labels, E, options.SampleDim);
    [E, sample_size] = mpstensor.data.training_samples(E, options.SampleDim);
    if numel(sample_size) ~= 2
        error('mpstensor:sampleSize', 'E is %s; it must be channel x time x trial', ...
              mpstensor.size_text(size(E)));
    end
    index = mpstensor.data.encode_labels(labels, size(E, 3));
    if max(index) < 2
        error('mpstensor:classCount', 'the labels have one class; CSP needs at least two classes');
    end
    mpstensor.internal.check_room(8 * (4 + 2 * max(index)) * sample_size(1)^2);

    gains = channel_gains(E);
    C = class_covariances(E, gains, index);
    if max(index) == 2
        [filters, values] = solve_in_range(C(:, :, 1), C(:, :, 2));
        chosen = from_both_ends(values, filter_count(given{1}, 4, numel(values)));
    else
        [filters, values, chosen] = each_against_the_rest(C, given{1});
    end
    filters = mpstensor.algebra.fix_signs(gains .* filters(:, chosen));

    model = struct('method', 'csp', 'format', 1, 'sample_size', sample_size, ...
                   'filters', filters, 'eigenvalues', values(chosen)');
    F = log_variances(model, E);
end

% A channel that is far louder or fainter than most is in another unit. It is brought to their
% level, or it would decide each trial's trace, or be lost in rounding.
function gains = channel_gains(E)
    some = E(:, :, unique(round(linspace(1, size(E, 3), 50))));
    levels = mean(double(max(some, [], 2)) / 2 - double(min(some, [], 2)) / 2, 3);

    gains = ones(size(levels));
    if any(levels > 0)
        sorted = sort(levels(levels > 0));
        usual = sorted(ceil(end / 2));
        is_odd = levels > 0 & (levels > 8 * usual | levels < usual / 8);
        gains(is_odd) = usual ./ levels(is_odd);
    end
end

% Each class's mean trial covariance, with every trial scaled to a trace of 1.
function C = class_covariances(E, gains, index)
    C = zeros(size(E, 1), size(E, 1), max(index));
    for k = 1:size(E, 3)
        trial = mpstensor.algebra.standard_frame((gains .* double(E(:, :, k)))');
        covariance = trial' * trial;
        weight = 1 / (max(trace(covariance), eps) * nnz(index == index(k)));
        C(:, :, index(k)) = C(:, :, index(k)) + weight * covariance;
    end
end

% The classes take turns to give their next most extreme filter.
function [filters, values, chosen] = each_against_the_rest(C, asked)
    class_count = size(C, 3);
    available = Inf;
    for c = class_count:-1:1
        rest = mean(C(:, :, (1:class_count) ~= c), 3);
        [own_filters, own_values] = solve_in_range(C(:, :, c), rest);
        [~, order] = sort(abs(own_values - 0.5), 'descend');
        turns = c:class_count:class_count * numel(order);
        filters(:, turns) = own_filters(:, order);
        values(turns, 1) = own_values(order);
        available = min(available, class_count * numel(order));
    end
    chosen = 1:filter_count(asked, 2 * class_count, available);
end

% Solves C1 w = value (C1 + C2) w within the range of C1 + C2, largest value first. What rounding
% to single precision leaves of a removed reference lies below the cut.
function [filters, values] = solve_in_range(C1, C2)
    [V, D] = eig(C1 + C2);
    variances = diag(D);
    kept = variances > 1e-11 * max(variances);
    if ~any(kept)
        error('mpstensor:flatData', 'every trial is constant in time; CSP needs some variance');
    end
    whitening = V(:, kept) ./ sqrt(variances(kept))';

    first = whitening' * C1 * whitening;
    [V, D] = eig((first + first') / 2);
    [values, order] = sort(diag(D), 'descend');
    filters = whitening * V(:, order);
end

function n = filter_count(asked, usual, available)
    n = usual;
    if ~isempty(asked)
        n = mpstensor.check_value('n', asked, 'size');
        if n > available
            warning('mpstensor:rankClamped', 'n is %d, but the channels span only %d filters', ...
                    n, available);
        end
    end
    n = min(n, available);
end

% First, last, second, second last, and so on. An odd one out is the more extreme of its pair.
function chosen = from_both_ends(values, n)
    pairs = [1:numel(values); numel(values):-1:1];
    chosen = reshape(pairs(1:n), 1, []);
    if mod(n, 2) == 1 && abs(values(pairs(n + 1)) - 0.5) > abs(values(pairs(n)) - 0.5)
        chosen(n) = pairs(n + 1);
    end
end

% The logarithm of each filter's share of each trial's variance.
function F = log_variances(model, E, varargin)
    options = mpstensor.parse_options(varargin, {'SampleDim', 3, 'size'});
    sample_size = mpstensor.internal.check_field(model, 'sample_size', [1, 2]);
    filters = mpstensor.internal.check_field(model, 'filters', [sample_size(1), NaN]);
    mpstensor.internal.check_field(model, 'eigenvalues', [1, size(filters, 2)]);
    E = read_trials(E, sample_size, options.SampleDim);

    F = zeros(size(E, 3), size(filters, 2));
    for k = 1:size(E, 3)
        trial = mpstensor.algebra.standard_frame(double(E(:, :, k))');
        variances = sum((trial * filters).^2, 1);
        variances = variances + eps^2 * sum(variances) + realmin;
        F(k, :) = log(variances / sum(variances));
    end
end

function E = read_trials(E, sample_size, sample_dim)
    E = mpstensor.data.check_array(E, 'Y');
    if isequal(size(E), [0, 0])
        E = zeros([sample_size, 0]);
    elseif ndims(E) == 3 && sample_dim < 3
        E = permute(E, [setdiff(1:3, sample_dim), sample_dim]);
    end
    if ndims(E) > 3 || size(E, 1) ~= sample_size(1) || size(E, 2) == 0 || sample_dim > 3
        error('mpstensor:sampleSize', 'the trials are %s; the model is for %s, of any length', ...
              mpstensor.size_text(size(E)), mpstensor.size_text(sample_size));
    end
    mpstensor.data.check_finite(E, 3);
end

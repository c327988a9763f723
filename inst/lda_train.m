function clf = lda_train(F, labels, varargin)
    % LDA_TRAIN  Make a linear discriminant classifier with a shrunk covariance.
    %
    %   clf = lda_train(F, labels)
    %   clf = lda_train(F, labels, name, value, ...)
    %
    % F has one row a sample, and may have far more features than samples. The pooled covariance
    % S (divided by the number of samples) becomes (1 - s) S + s mean(diag(S)) I.
    %
    % Options:
    %   'Shrinkage'  s, from 0 to 1, or 'auto' (default) for Ledoit and Wolf's estimate.
    %                Where 0 leaves S singular, the result is the limit of a vanishing s.
    %   'Prior'      'empirical' (default), 'uniform', or a weight for each class in sorted order.
    %
    % Example:
    %   clf = lda_train([0 0; 1 1; 0 1; 5 5; 6 5; 5 7], [1 1 1 2 2 2]);
    %   [labels, probabilities] = lda_predict(clf, [1 0; 5 6])
    %
    % See also lda_predict, knn_train, tensor_features.
    require_inputs(nargin, 2, Inf, 'clf = lda_train(F, labels, ...)');
    options = mpstensor.parse_options(varargin, {'Shrinkage', 'auto', 'any'
                                                 'Prior', 'empirical', 'any'});
    F = check_features(F);
    [index, classes] = mpstensor.internal.encode_labels(labels, size(F, 1));
    if size(classes, 1) < 2
        error('mpstensor:classCount', 'the labels have one class; LDA needs at least two classes');
    end
    shrinkage = read_shrinkage(options.Shrinkage);
    [F, origin, unit] = standard_frame(F);
    if isequal(shrinkage, 0) && size(F, 2) <= size(F, 1)
        % Without shrinkage each feature's unit is free, so choose those that round least.
        units = power_of_two(max(abs(F), [], 1));
        F = F ./ units;
        unit = unit * units;
    end
    [means, sizes] = class_means(F, index, size(classes, 1));
    prior = read_prior(options.Prior, sizes');
    [weights, shrinkage] = solve_pooled(F - means(index, :), means', shrinkage);
    clf = struct('method', 'lda', 'format', 1, 'classes', {classes}, 'prior', prior, ...
                 'shrinkage', shrinkage, 'mean', origin, 'scale', unit .* ones(size(origin)), ...
                 'weights', weights, 'offsets', -sum(means' .* weights, 1) / 2);
end

function shrinkage = read_shrinkage(value)
    shrinkage = [];
    if ~(ischar(value) && strcmpi(value, 'auto'))
        shrinkage = mpstensor.check_value('''Shrinkage'', if not ''auto'',', value, 'fraction');
    end
end

function prior = read_prior(value, sizes)
    if ischar(value)
        kind = mpstensor.check_value('''Prior'', if not weights,', value, {'empirical', 'uniform'});
        value = sizes.^strcmp(kind, 'empirical');
    elseif ~(isnumeric(value) && isreal(value) && numel(value) == numel(sizes) && ...
             all(value(:) >= 0 & value(:) < Inf) && any(value(:)))
        error('mpstensor:option', ...
              '''Prior'' is %s; it must be %d weights of at least 0, one a class', ...
              mpstensor.describe(value), numel(sizes));
    end
    prior = full(double(value(:)')) / sum(double(value(:)));
end

% Solves (shrunk covariance) * weights = means, with a square matrix on the smaller side only.
function [weights, shrinkage] = solve_pooled(residuals, means, shrinkage)
    [count, width] = size(residuals);
    variance = typical_variance(residuals);
    if width <= count
        gram = residuals' * residuals / count;
    else
        gram = residuals * residuals' / count;
    end
    if isempty(shrinkage)
        shrinkage = ledoit_wolf(residuals, gram);
    end
    if width <= count
        U = shrunk_cholesky(gram, shrinkage, variance);
        weights = U \ (U' \ means);
    else
        s = max(shrinkage, 1e-9); % Woodbury's identity divides a difference by this
        U = shrunk_cholesky(gram, s, variance);
        explained = residuals' * (U \ (U' \ (residuals * means))) * ((1 - s) / count);
        weights = (means - explained) / (s * variance);
    end
end

% Either Gram matrix has the covariance's trace and Frobenius norm, which is all that this needs.
function shrinkage = ledoit_wolf(residuals, gram)
    [count, width] = size(residuals);
    squared_norm = sum(gram(:).^2);
    sampling_error = (mean(sum(residuals.^2, 2).^2) - squared_norm) / count;
    distance_to_target = squared_norm - trace(gram)^2 / width;
    shrinkage = min(max(sampling_error, 0) / max(distance_to_target, realmin), 1);
end

%!assert(lda_train([0; 1; 1], [1, 2, 2]).prior, [1, 2] / 3)
%!error <at least two classes> lda_train([0; 1], [1, 1])
%!error <in \[0, 1\]> lda_train([0; 1], [1, 2], 'Shrinkage', 2)

function check_finite(X, sample_dim, allows_gaps, earlier)
    % Refuses Inf, and NaN unless gaps are allowed, naming the first sample that has one. There
    % may have been `earlier` samples in other batches.
    if ~isfloat(X) || isfinite(sum(X(:))) || all(isfinite(X(:)))
        return
    end
    if nargin < 4
        earlier = 0;
    end
    whole = X;
    X = reshape(X, prod(size(X, 1:sample_dim - 1)), size(X, sample_dim), []);

    if nargin < 3 || ~allows_gaps
        is_faulty = any(any(~isfinite(X), 1), 3);
        fault = ['holds NaN or Inf; data must be finite. Where NaN marks gaps, see the option ' ...
                 '''Missing''', advice_on_padding(whole, sample_dim)];
    elseif any(isinf(X(:)))
        is_faulty = any(any(isinf(X), 1), 3);
        fault = 'holds Inf; only NaN can mark a gap';
    else
        is_faulty = all(all(isnan(X), 1), 3);
        fault = 'is all NaN; with nothing known it cannot be filled';
    end
    if any(is_faulty)
        error('mpstensor:nonFinite', 'sample %d %s', earlier + find(is_faulty, 1), fault);
    end
end

% NaN at the end of each sample is how other tools store sequences of unequal length.
function text = advice_on_padding(X, sample_dim)
    text = '';
    is_gap = isnan(X);
    for mode = find(size(X) > 2 & (1:ndims(X)) ~= sample_dim)
        others = find(~ismember(1:ndims(X), [mode, sample_dim]));
        gaps = reshape(permute(is_gap, [mode, others, sample_dim]), size(X, mode), [], ...
                       size(X, sample_dim));
        is_padding = isequal(gaps, repmat(gaps(:, 1, :), 1, size(gaps, 2))) && ...
                     all(all(diff(gaps(:, 1, :)) >= 0)) && ~any(gaps(1, :));
        if is_padding && nnz(gaps(end, 1, :)) > 1
            line = repmat({'1'}, 1, ndims(X));
            line([mode, sample_dim]) = {':', 'k'};
            kept = repmat({':'}, 1, ndims(X));
            kept([mode, sample_dim]) = {sprintf('~isnan(X(%s))', strjoin(line, ', ')), 'k'};
            text = sprintf(['. But these look like sequences that are padded with NaN, which ' ...
                            'are best given as a cell:\n    X = arrayfun(@(k) ' ...
                            '{squeeze(X(%s))}, 1:size(X, %d));'], strjoin(kept, ', '), sample_dim);
            return
        end
    end
end

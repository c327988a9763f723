function check_finite(X, sample_dim)
    % Refuses NaN and Inf, naming the first sample that has one.
    if ~isfloat(X) || isfinite(sum(X(:))) || all(isfinite(X(:)))
        return
    end
    faults = reshape(~isfinite(X), prod(size(X, 1:sample_dim - 1)), size(X, sample_dim), []);
    error('mpstensor:nonFinite', 'sample %d holds NaN or Inf; data must be finite', ...
          find(any(any(faults, 1), 3), 1));
end

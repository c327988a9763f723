function sums = factor_sums(factors)
    % A weighted sum of each factor, which a model keeps so that a change by hand shows. The
    % trainers make the same sums in src/gateway/write_model.c.
    sums = cellfun(@(U) (1:numel(U)) * (real(U(:)) + pi * imag(U(:))) / numel(U), factors);
end

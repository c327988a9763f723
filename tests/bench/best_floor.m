function call = best_floor(X, rank, with_gram)
    % The floor at the block width that suits this BLAS best.
    calls = arrayfun(@(width) @() blas_floor(X, rank, width, with_gram), 2.^(7:2:13), ...
                     'UniformOutput', false);
    [~, best] = min(median_seconds(calls, 1));
    call = calls{best};
end

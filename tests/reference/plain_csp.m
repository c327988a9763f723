function F = plain_csp(E, labels, pairs)
    % CSP's training features by a generalised eigenproblem, for trials of full rank.
    E = E - mean(E, 2);
    C = {0, 0};
    for k = 1:numel(labels)
        covariance = E(:, :, k) * E(:, :, k)';
        C{labels(k)} = C{labels(k)} + covariance / trace(covariance) / nnz(labels == labels(k));
    end
    [W, D] = eig(C{1}, C{1} + C{2});
    [~, order] = sort(diag(D), 'descend');
    W = W(:, order([1:pairs; end:-1:end - pairs + 1]));
    W = W ./ sqrt(diag(W' * (C{1} + C{2}) * W))';
    variances = squeeze(sum(times_mode(E, W', 1).^2, 2))';
    F = log(variances ./ sum(variances, 2));
end

function [G, ranks, spectra] = plain_mps(X, left, right, rule)
    % Algorithm I as the paper writes it, with an SVD at each bond. The samples are last.
    sizes = size(X, [left, right]);
    count = numel(X) / prod(sizes);
    W = permute(X, [left, numel(sizes) + 1, right]);
    ranks = zeros(size(sizes));
    spectra = cell(size(sizes));
    left_rank = 1;
    for bond = 1:numel(left)
        [U, S, V] = svd(reshape(W, left_rank * sizes(bond), []), 'econ');
        spectra{bond} = diag(S);
        left_rank = rule(spectra{bond});
        ranks(bond) = size(U(:, 1:left_rank), 2);
        W = S(1:left_rank, 1:left_rank) * V(:, 1:left_rank)';
    end
    right_rank = 1;
    for bond = numel(sizes):-1:numel(left) + 1
        [U, S, V] = svd(reshape(W, [], sizes(bond) * right_rank), 'econ');
        spectra{bond} = diag(S);
        right_rank = rule(spectra{bond});
        ranks(bond) = size(V(:, 1:right_rank), 2);
        W = U(:, 1:right_rank) * S(1:right_rank, 1:right_rank);
    end
    G = permute(reshape(W, left_rank, count, right_rank), [1, 3, 2]);
end

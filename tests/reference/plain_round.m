function cores = plain_round(cores, tolerance)
    % The rounding of a tensor train as Oseledets (2011) writes it: QR from the right, then SVDs.
    order = numel(cores);
    sizes = cellfun('size', cores, 2);
    for k = order:-1:2
        rank = size(cores{k}, 1);
        [Q, R] = qr(reshape(cores{k}, rank, [])', 0);
        cores{k} = reshape(Q', size(Q, 2), sizes(k), []);
        cores{k - 1} = reshape(reshape(cores{k - 1}, [], rank) * R', [], sizes(k - 1), size(Q, 2));
    end

    allowed = (tolerance * norm(cores{1}(:)))^2 / (order - 1);
    for k = 1:order - 1
        old_rank = size(cores{k}, 3);
        [U, S, V] = svd(reshape(cores{k}, [], old_rank), 'econ');
        rank = max(nnz(cumsum(flip(diag(S)).^2) > allowed), 1);
        cores{k} = reshape(U(:, 1:rank), [], sizes(k), rank);
        carried = S(1:rank, 1:rank) * V(:, 1:rank)';
        cores{k + 1} = reshape(carried * cores{k + 1}(:, :), rank, sizes(k + 1), []);
    end
end

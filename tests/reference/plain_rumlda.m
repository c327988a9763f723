function F = plain_rumlda(X, labels, p, gamma)
    % R-UMLDA's training features, formula by formula. The labels count from 1.
    order = ndims(X) - 1;
    X = X - mean(X, order + 1);
    X = X / sqrt(mean(X(:).^2));
    members = double(labels(:) == 1:max(labels));
    to_class_mean = members * (members ./ sum(members, 1))';
    within = X - times_mode(X, to_class_mean, order + 1);
    lambda = arrayfun(@(n) norm(unfold(within, n))^2, 1:order);
    F = zeros(numel(labels), 0);
    for feature = 1:p
        u = arrayfun(@(n) ones(n, 1) / sqrt(n), size(X, 1:order), 'UniformOutput', false);
        for n = repmat(1:order, 1, 10)
            Y = X;
            for other = setdiff(1:order, n)
                Y = times_mode(Y, u{other}', other);
            end
            Y = reshape(Y, size(X, n), []);
            M = Y * to_class_mean;
            SW = (Y - M) * (Y - M)' + gamma * lambda(n) * eye(size(Y, 1));
            B = Y * F;
            R = eye(size(SW)) - B * ((B' * (SW \ B) + 1e-3 * eye(feature - 1)) \ (B' / SW));
            [V, D] = eig(SW \ (R * (M * M')));
            [~, largest] = max(abs(diag(D)));
            u{n} = real(V(:, largest)) / norm(V(:, largest));
        end
        F(:, feature) = Y' * u{order};
    end
end

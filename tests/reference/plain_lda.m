function probabilities = plain_lda(F, labels, shrinkage, prior, T)
    % Class probabilities of the rows of T, from Gaussians with one shrunk covariance.
    members = double(labels(:) == 1:max(labels));
    means = (members ./ sum(members, 1))' * F;
    residuals = F - members * means;
    S = residuals' * residuals / size(F, 1);
    S = (1 - shrinkage) * S + shrinkage * mean(diag(S)) * eye(size(S));
    evidence = zeros(size(T, 1), max(labels));
    for c = 1:max(labels)
        D = T - means(c, :);
        evidence(:, c) = log(prior(c)) - sum((D / S) .* D, 2) / 2;
    end
    probabilities = exp(evidence - max(evidence, [], 2));
    probabilities = probabilities ./ sum(probabilities, 2);
end

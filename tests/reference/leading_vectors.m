function [U, values] = leading_vectors(W, rule)
    % As many left singular vectors as the rule keeps, each with its largest entry positive.
    [U, S, ~] = svd(W, 'econ');
    values = diag(S);
    U = U(:, 1:rule(values));
    [~, largest] = max(abs(U), [], 1);
    U = U .* sign(U(sub2ind(size(U), largest, 1:size(U, 2))));
end

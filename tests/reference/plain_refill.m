function votes = plain_refill(Y, first_block, corners, X, kinds, means, covariances)
    % The sums of the blocks' expected values in each gap, and their weights, as two columns.
    votes = zeros(numel(X), 2);
    for b = 1:numel(corners)
        places = first_block + corners(b) - 1;
        gaps = isnan(X(places));
        middle = means(:, kinds(b)) + mean(Y(places));
        C = covariances(:, :, kinds(b));
        expected = middle + C(:, ~gaps) * (C(~gaps, ~gaps) \ (X(places(~gaps)) - middle(~gaps)));
        votes(places, :) = votes(places, :) + nnz(~gaps) * [expected .* gaps, gaps];
    end
end

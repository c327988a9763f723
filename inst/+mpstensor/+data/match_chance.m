function chance = match_chance(X, sample_size)
    % The chance that two independent samples are equal, as rows of yes/no answers often are. It is
    % judged from pairs of unequal samples, so that true copies do not raise it.
    chance = 0;
    entry_count = prod(sample_size);
    if iscell(X) || isempty(X) || entry_count > 10000
        return
    end
    X = reshape(X, entry_count, []);
    count = min([size(X, 2), 1000, ceil(sqrt(3e7 / entry_count))]);
    X = double(X(:, round(linspace(1, end, count))));
    X(isnan(X)) = Inf;

    % How often each entry differs, and how many pairs differ in only one or two.
    [pair_count, near_count] = deal(0);
    differences = zeros(entry_count, 1);
    for k = 2:count
        differs = X(:, 1:k - 1) ~= X(:, k);
        distances = sum(differs, 1);
        pair_count = pair_count + nnz(distances);
        near_count = near_count + nnz(distances == 1 | distances == 2);
        differences = differences + sum(differs, 2);
    end

    % Whole numbers may agree though none of these few pairs did; fractions hardly will.
    unseen = 1e-6 + all(X == round(X), 2);
    shares = (pair_count - differences + unseen) ./ (pair_count + 1 + unseen);

    % Independent entries agree by the product of their chances. Entries that go together agree
    % more often, and then near misses are common too: each entry adds its odds of differing to
    % the number of near misses for one match.
    misses_a_match = sum((1 - shares) ./ shares);
    chance = max(prod(shares), near_count / max(pair_count * misses_a_match, 1));
end

function factors = prior_factors(evidence, index, option, class_sizes)
    % The factors for each class's odds that the option 'Prior' calls for. `evidence` is calibrated,
    % and of held-out samples of the classes `index`. `class_sizes` are the training set's.
    prior = mpstensor.data.read_prior(option, class_sizes);
    factors = prior ./ class_sizes * sum(class_sizes);
    if max(abs(factors - 1)) < 1e-9
        factors = ones(size(factors));
    elseif ~isempty(index)
        factors = balanced_factors(evidence, index, prior, factors);
    end
end

% A row of factors for the odds exp(evidence), with which each class is foretold as often as
% `prior` says, if the held-out samples of the classes `index` came that often. `start` is what
% Bayes' rule would give for perfectly calibrated evidence.
function factors = balanced_factors(evidence, index, prior, start)
    held_sizes = accumarray(index, 1, [numel(prior), 1])';
    weight_of_one = prior ./ max(held_sizes, 1);
    weights = reshape(weight_of_one(index), 1, []);
    wanted = prior .* (held_sizes > 0);
    odds = mpstensor.algebra.softmax(evidence);

    % A quarter of a made-up sample in each class holds the factors near the start.
    pull = weight_of_one / 4;
    factors = start;
    for step = 1:40
        probabilities = odds .* factors;
        foretold = weights * (probabilities ./ max(sum(probabilities, 2), realmin));
        foretold = foretold + pull .* factors ./ max(start, realmin);
        factors = factors .* ((wanted + pull) ./ max(foretold, realmin)).^0.7;
    end
end

function factors = prior_factors(evidence, index, option, class_sizes)
    % The factors for each class's odds that the option 'Prior' calls for. `evidence` is calibrated,
    % and of held-out samples of the classes `index`. `class_sizes` are the training set's.
    prior = mpstensor.data.read_prior(option, class_sizes);
    factors = prior ./ class_sizes * sum(class_sizes);
    if max(abs(factors - 1)) < 1e-9
        factors = ones(size(factors));
        return
    elseif isempty(index)
        return
    end

    % That is Bayes' rule, for perfectly calibrated evidence. Now they move until each class is
    % foretold as often as `prior` says, if the held-out samples came that often.
    held_sizes = accumarray(index, 1, [numel(prior), 1])';
    weight_of_one = prior ./ max(held_sizes, 1);
    weights = reshape(weight_of_one(index), 1, []);
    wanted = prior .* (held_sizes > 0);
    odds = mpstensor.algebra.softmax(evidence);

    % A quarter of a made-up sample in each class holds the factors near the start.
    pull = weight_of_one / 4;
    start = factors;
    for step = 1:40
        probabilities = odds .* factors;
        foretold = weights * (probabilities ./ max(sum(probabilities, 2), realmin));
        foretold = foretold + pull .* factors ./ max(start, realmin);
        factors = factors .* ((wanted + pull) ./ max(foretold, realmin)).^0.7;
    end
end

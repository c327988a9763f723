function table = search_settings(data, candidates, options)
    % Cross-validates the candidates, and returns them with their scores, best first.
    %
    % Fold by fold, once there is evidence enough, only the best third of the candidates goes on.
    most_samples = 6000;
    evidence_per_cut = 300;
    fewest_survivors = 20;

    used = stratified_part(data.index, most_samples, options.Seed);
    fold = assign_folds(data.index(used), data.group(used, :), options.Folds, options.Seed);
    margins = NaN(numel(used), numel(candidates));
    alive = true(1, numel(candidates));
    evidence = 0;
    meter = mpstensor.progress('tensor_fit, fold', max(fold), options.Verbose);
    for f = 1:max(fold) * (numel(candidates) > 1)
        % A class that the other folds lack cannot tell the candidates apart.
        held = fold == f & ismember(data.index(used), data.index(used(fold ~= f)));
        if ~any(held) || numel(unique(data.index(used(fold ~= f)))) < 2
            continue
        end
        [train, test] = deal(part(data, used(fold ~= f)), part(data, used(held)));
        margins(held, alive) = validate_candidates(train, test, candidates(alive), options);
        evidence = evidence + nnz(held);
        if evidence >= evidence_per_cut && f < max(fold)
            errors = sort(smooth_error(margins(:, alive)));
            bar = errors(max(ceil(end / 3), min(fewest_survivors, end)));
            alive(alive) = smooth_error(margins(:, alive)) <= bar;
            evidence = 0;
        end
        meter = mpstensor.progress(meter, f);
    end
    table = rank_candidates(candidates, margins);
end

% About `most` samples, but no fewer than five of a class that has them.
function used = stratified_part(index, most, seed)
    quota = max(ceil(accumarray(index, 1) * most / numel(index)), 5);
    used = find(place_in_class(index, [seed, 1]) <= quota(index));
end

function samples = part(data, which)
    samples = struct('X', take_samples(data.X, data.sample_size, which), ...
                     'index', data.index(which));
end

% The error rate with each sample's margin blurred by a logistic kernel of Silverman's width. It
% nears the plain rate on many samples, and still tells candidates apart that make no mistakes.
function [errors, losses] = smooth_error(margins)
    known = ~isnan(margins);
    count = sum(known, 1);
    margins(~known) = 0;
    spread = sqrt(sum(known .* (margins - sum(margins, 1) ./ count).^2, 1) ./ count);
    width = 1.06 * max(spread, 0.01) .* count.^-0.2;
    losses = known ./ (1 + exp(margins ./ width * pi / sqrt(3)));
    errors = sum(losses, 1) ./ count;
end

function table = rank_candidates(table, margins)
    validated = sum(~isnan(margins), 1);
    [errors, losses] = smooth_error(margins);
    scores = num2cell([100 * sum(margins > 0, 1) ./ validated; 100 * errors; validated]);
    [table.accuracy] = scores{1, :};
    [table.smooth_error] = scores{2, :};
    [table.validated] = scores{3, :};
    [~, order] = sortrows([-validated; errors]');

    % Of those that validation cannot tell from the best, the most regularised wins.
    shrinkages = [table(order).shrinkage];
    shrinkages(isnan(shrinkages)) = 1; % plain k-NN is whitening shrunk all the way
    tied = validated(order) == validated(order(1)) & ...
           near_the_first(losses(~isnan(margins(:, order(1))), order));
    [~, winner] = max((1 + shrinkages) .* tied);
    table = table(order([winner, 1:winner - 1, winner + 1:end]));
end

% Within one standard error of the first column (Breiman's rule), and not significantly worse than
% it sample by sample.
function near = near_the_first(losses)
    standard_error = @(x) std(x, 1, 1) / sqrt(size(x, 1));
    excess = losses - losses(:, 1);
    near = mean(excess, 1) <= min(standard_error(losses(:, 1)), 2 * standard_error(excess));
end

function [trials, finalists] = lifted_trials(recipes, subset, judge_of, options, policy)
    % What mpstensor.search.tune gives, on the targets or on their logarithms, and with mirrored
    % copies of pictures or without: whichever the folds prefer. judge_of(subset) makes a judge of
    % the samples that a subset holds out.
    tune = @(recipes) mpstensor.search.tune(recipes, subset, judge_of, options, policy);
    judge = judge_of(subset);
    [trials, finalists] = tune(recipes);
    if isempty(trials) || judge.count == 0
        return
    end

    if judge.is_skewed
        [recipes.lifted.is_logarithmic] = deal(true);
        [others, other_finalists] = tune(recipes);
        if prefers_logarithms(trials(finalists(1)), others(other_finalists(1)), judge, policy)
            [trials, finalists] = deal(others, other_finalists);
        end
    end

    if policy.tries_mirrors && may_be_mirrored(subset, options, policy.mirrored_picture)
        recipes.lifted = [trials(finalists).recipe];
        [recipes.lifted.is_mirrored] = deal(true);
        [recipes.lifted.leads] = deal(true);
        [recipes.lifted.settings] = deal([]);
        [others, other_finalists] = tune(recipes);
        joint_losses = @(trials) judge.losses(sum(cat(3, trials.evidence), 3));
        if mpstensor.algebra.is_clear_gain(joint_losses(trials(finalists)) - ...
                                           joint_losses(others), policy.clear_gain)
            trials(finalists) = others;
            finalists = finalists(other_finalists);
        end
    end
end

% They must make the held-out targets clearly likelier, with squared errors that are not clearly
% larger.
function prefers = prefers_logarithms(plain, logarithmic, judge, policy)
    likelier = plain.losses - judge.relative_losses(logarithmic.evidence);
    larger = judge.squares(logarithmic.evidence) - judge.squares(plain.evidence);
    prefers = mpstensor.algebra.is_clear_gain(likelier, policy.clear_gain) && ...
              ~mpstensor.algebra.is_clear_gain(larger, setfield(policy.upset_gain, 'nats', 0));
end

function yes = may_be_mirrored(subset, options, picture)
    [~, sizes] = mpstensor.data.picture_layout(subset.sample_size);
    yes = subset.task.allows_mirrors && ~iscell(subset.X) && isempty(options.Rate) && ...
          min(sizes(1:2)) >= picture.least_side && ...
          max(sizes(1:2)) <= picture.most_aspect * min(sizes(1:2));
end

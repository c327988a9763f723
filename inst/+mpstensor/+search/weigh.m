function [trials, class_factors, validation] = weigh(trials, judge, policy)
    % Gives each of some trials its weight and its share. `validation` is how their sum did.
    evidences = cat(3, trials.evidence);
    [trusted, head_starts] = are_trusted(trials, judge, policy);
    losses = arrayfun(@(trial) sum(trial.losses), trials) - head_starts;

    % A difference in total loss is uncertain by about sqrt(count). So on a small set all
    % start with like shares, but for their head starts, and one that is far behind with none.
    start = mpstensor.algebra.softmax(-losses / max(sqrt(judge.count), 2));
    mix_of = @(is_kept) mix(evidences, start, is_kept, judge);
    best = mix_of(trusted);

    % The least one goes, until all of them matter.
    while nnz(best.is_kept) > 1
        least = min(best.shares(best.is_kept));
        is_minor = least < policy.least_share || nnz(best.is_kept) > policy.most_pipelines;
        if ~is_minor && (~policy.must_earn_place || judge.count == 0)
            break
        end

        is_kept = best.is_kept;
        is_kept(find(is_kept & best.shares == least, 1, 'last')) = false;
        fewer = mix_of(is_kept);
        if ~is_minor
            gains = judge.losses(fewer.evidence) - judge.losses(best.evidence);
            if mpstensor.algebra.is_clear_gain(gains, policy.earned_gain)
                break
            end
        end
        best = fewer;
    end

    for t = 1:numel(trials)
        trials(t).weight = best.weights(t);
        trials(t).share = best.shares(t);
    end
    class_factors = best.class_factors;
    validation = judge.report(best.evidence, class_factors);
end

% Which trials may have a weight. On a small set the usual choice for a kind of data must be clearly
% beaten, and if it is, it loses its head start. In regression a line must be clearly beaten, since
% it alone holds beyond the range that it was taught.
function [trusted, head_starts] = are_trusted(trials, judge, policy)
    head_starts = arrayfun(@(trial) trial.recipe.head_start, trials);
    is_usual = head_starts > 0;
    if ~any(is_usual) && policy.prefers_lines
        is_usual = arrayfun(@is_line, trials);
    end
    trusted = true(size(trials));
    if ~any(is_usual)
        return
    end

    usual = trials(is_usual);
    [~, best] = min(arrayfun(@(trial) sum(trial.losses), usual));
    upsets = @(trial) mpstensor.algebra.is_clear_gain(usual(best).losses - trial.losses, ...
                                                      policy.upset_gain);
    if any(arrayfun(upsets, trials(~is_usual)))
        head_starts(:) = 0;
    elseif judge.count <= policy.usual_stands_alone || ~any(head_starts)
        trusted = is_usual;
    end
end

function yes = is_line(trial)
    yes = trial.recipe.is_linear;
    if yes
        lift = trial.front.pipeline.lift;
        kind = mpstensor.internal.plugin('lifts', lift.name);
        yes = kind.is_linear(lift);
    end
end

function found = mix(evidences, start, is_kept, judge)
    start = (start(is_kept) + 1e-9) / sum(start(is_kept) + 1e-9);
    found = struct('is_kept', is_kept, 'weights', zeros(size(is_kept)), ...
                   'shares', zeros(size(is_kept)));
    [found.weights(is_kept), found.shares(is_kept), found.class_factors] = ...
        judge.join(evidences(:, :, is_kept), start);
    found.evidence = sum(evidences .* reshape(found.weights, 1, 1, []), 3);
end

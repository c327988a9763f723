function [sharpness, losses] = calibrate(evidence, index, weights)
    % The factor by which softmax(sharpness * evidence) best foretells the classes `index`, and
    % each sample's loss then, in nats. Samples count by their `weights`, whose mean is 1.
    if nargin < 3
        weights = ones(size(index));
    end
    evidence = evidence - max(evidence, [], 2);
    count = numel(index);
    own = evidence((1:count)' + count * (index - 1));

    % As in Platt's method, a label is doubted a little, so that no set is ever foretold for sure.
    doubt = 1 / (count + 2);
    aim = (1 - doubt) * own + doubt * sum(evidence, 2) / size(evidence, 2);

    % Newton's method, in steps of at most a factor of 3. Evidence that says nothing keeps a little
    % sharpness, so that it still picks a class.
    unit = 1 / max(sqrt(sum(evidence(:).^2) / numel(evidence)), 1e-100);
    sharpness = 4 * unit;
    for step = 1:30
        odds = exp(sharpness * evidence);
        totals = sum(odds, 2);
        odds = odds .* evidence;
        expected = sum(odds, 2) ./ totals;
        slope = weights' * (expected - aim);
        curvature = weights' * (sum(odds .* evidence, 2) ./ totals - expected.^2);

        before = sharpness;
        sharpness = before - slope / max(curvature, realmin);
        sharpness = max(min(max(sharpness, before / 3), 3 * before), 0.05 * unit);
        if abs(sharpness - before) < 0.01 * before
            break
        end
    end
    losses = weights .* (log(sum(exp(sharpness * evidence), 2)) - sharpness * aim);
end

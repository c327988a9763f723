function [harm_of, spreads] = rounding_harm(whole, fit)
    % harm_of(rounded) measures how far a pipeline of a fit answers otherwise once its arrays are
    % rounded, where 1 is the most that is allowed. It is [] if the fit keeps too little to tell.
    % The pipelines have their `share`, and `known` from the fit's record of held-out samples.
    % `spreads` has the size of each feature that the basis multiplies.
    most_probability = 0.008; % moved to other classes, on average, for samples between classes
    most_error = 0.15; % of the median held-out error, which then grows by about 1 %
    most_gap = 0.09; % of the spread of the gaps between samples, by which novelty is judged

    [harm_of, spreads] = deal([]);
    known = known_of(whole);
    count = min(floor(size(known, 1) / 2), 300);
    if count < 4 || (fit.task.gives_bounds && isempty(fit.gauge))
        return
    end

    % A fit keeps no samples, so the probes are some known features, traced back toward the lift.
    order = mpstensor.shuffle(size(known, 1), 0);
    probes = traced_back(known(order(1:count), :), whole, fit.input);
    probes.others = order(count + 1:end);
    probes.front = front_of(whole, probes);
    spreads = sqrt(mean(probes.G.^2, 1))';

    % A classifier may know those by heart, so it is asked about points between them.
    parts = mpstensor.algebra.uniform([600, 1], 1);
    pairs = ceil(count * mpstensor.algebra.uniform([600, 2], 2));
    probes.between = @(F) parts .* F(pairs(:, 1), :) + (1 - parts) .* F(pairs(:, 2), :);

    % The change in the evidence counts in probabilities, or in the fit's own errors.
    old = answers(whole, probes);
    if fit.task.gives_bounds
        allowed = most_error * median(fit.held_out.errors, 1) + realmin;
        change_of = @(new) sqrt(mean(((new - old.evidence) ./ allowed).^2, 1));
    else
        scores = @(evidence) mpstensor.algebra.softmax(evidence * whole.weight / whole.share);
        old_scores = scores(old.evidence);
        change_of = @(new) mean(sum(abs(scores(new) - old_scores), 2)) / 2 / most_probability;
    end
    gap_change_of = @(new) mean(abs(new - old.gaps), 1) ./ (most_gap * std(old.gaps, 1, 1) + 1e-3);
    worst_of = @(new) norm([change_of(new.evidence), gap_change_of(new.gaps)], Inf); % keeps a NaN

    % The pipelines' errors are independent, so they partly cancel in the fit's sum.
    harm_of = @(rounded) sqrt(whole.share) * worst_of(answers(rounded, probes));
end

% The evidence between the probes, and their gaps to the other known samples.
function found = answers(pipeline, probes)
    F = probes.F + (front_of(pipeline, probes) - probes.front) + lift_error(pipeline, probes);
    classify = mpstensor.pipeline.classifier_of(pipeline);
    found.evidence = classify(probes.between(F));

    known = known_of(pipeline);
    measure = mpstensor.algebra.nearest_known(known(probes.others, :));
    found.gaps = measure(F);
end

function known = known_of(pipeline)
    predictor = mpstensor.internal.plugin_of(pipeline.classifier, 'predictors');
    known = [predictor.known(pipeline.classifier); pipeline.known];
end

%% The steps before the classifier

% The features F, the same before the basis, G, and before a model that may be rounded, Z.
% No lift can be undone, so noise that reaches as far as the samples did stands in for those.
function probes = traced_back(F, pipeline, input)
    noise_count = 8;
    noise = 2 * mpstensor.algebra.uniform([input.sample_size, noise_count], 3) - 1;
    probes = struct('F', F, 'G', F, 'Z', [], 'lift', pipeline.lift, ...
                    'noise', max([input.peaks, 0]) * noise, ...
                    'noise_of', 1 + mod(1:size(F, 1), noise_count));
    if ~isempty(pipeline.basis)
        probes.G = F * pinv(pipeline.basis);
    end

    if ~isempty(pipeline.model)
        method = mpstensor.internal.plugin_of(pipeline.model, 'methods');
        if ~isempty(method.roundings)
            cores = zeros(size(F, 1), size(method.features(pipeline.model, []), 2));
            cores(:, pipeline.columns) = probes.G;
            probes.Z = method.reconstruct(pipeline.model, cores);
        end
    elseif size(probes.G, 2) > size(F, 2) && ~is_centred(pipeline.lift)
        % What all samples share may be huge, and lie where the basis looks only once it is rounded.
        % Its direction is unknown, so each probe takes another, and a few times its size.
        lifted = mpstensor.pipeline.apply_lift(pipeline.lift, probes.noise);
        lifted = reshape(lifted, [], noise_count)';
        factors = 12 * (mpstensor.algebra.uniform(size(probes.G), 4) - 0.5);
        probes.G = probes.G + factors .* lifted(probes.noise_of, :);
    end
end

function yes = is_centred(lift)
    if isfield(lift, 'next')
        lift = lift.next;
    end
    kind = mpstensor.internal.plugin('lifts', lift.name);
    yes = kind.is_centred;
end

function change = lift_error(pipeline, probes)
    change = 0;
    if ~isequal(pipeline.lift, probes.lift)
        rounded = mpstensor.pipeline.features(pipeline);
        whole = mpstensor.pipeline.features(setfield(pipeline, 'lift', probes.lift));
        change = rounded(probes.noise) - whole(probes.noise);
        change = change(probes.noise_of, :);
    end
end

function F = front_of(pipeline, probes)
    F = probes.G;
    if ~isempty(probes.Z)
        method = mpstensor.internal.plugin_of(pipeline.model, 'methods');
        F = method.features(pipeline.model, probes.Z);
        F = F(:, pipeline.columns);
    end
    if ~isempty(pipeline.basis)
        F = F * pipeline.basis;
    end
end

function gauge = novelty_gauge(fit)
    % How a prepared fit tells samples that are unlike its own; [] if it has no record to tell by.
    %   strangeness(features, evidence)   A column, from what mpstensor.pipeline.evidence gives.
    %   held                              The same of the held-out samples, sorted.
    %   [strangeness, is_near] = screen(features, evidence)   Costs less: it is -Inf where a
    %       quick look finds nothing odd. `is_near` marks near copies of training samples.
    gauge = [];
    record = fit.held_out;
    if isempty(record)
        return
    end
    check_record(record, size(fit.task.doubts(zeros(0, 2)), 2));

    % A script may have taken pipelines out of the fit, or put others in.
    count = size(record.gaps, 1);
    if count < 2 || ~isequal(record.widths, [fit.pipelines.width])
        return
    end

    for p = 1:numel(fit.pipelines)
        known = known_of(fit.pipelines(p), record.known{p});
        if isempty(known)
            return
        end
        [scale.measures{p}, scale.is_outside{p}] = mpstensor.algebra.nearest_known(known);
    end
    scale.shares = reshape(record.shares, 1, 1, []);
    scale.least_gaps = min(record.gaps, [], 1);
    scale.doubts = fit.task.doubts;
    signs = [sum(record.gaps .* scale.shares, 3), record.doubts];
    scale.centres = mean(signs, 1);

    % A fit that was certain of every held-out sample has no spread of doubt to measure by.
    scale.spreads = max(std(signs, 1, 1), 1e-3 + [0, 0, abs(scale.centres(3:end)) / 20]);

    [~, scale.weightiest] = max(record.shares);
    gaps = sort(record.gaps(:, :, scale.weightiest), 1);
    scale.odd_gaps = gaps(ceil(0.8 * count), :);
    scale.near_gaps = gaps(ceil(0.1 * count), :) - log(3);

    gauge.held = sort(joined(scale, signs));
    gauge.strangeness = @(features, evidence) strangeness(scale, features, evidence);
    gauge.screen = @(features, evidence) screen(scale, features, evidence);
end

function known = known_of(pipeline, kept)
    known = pipeline.known();
    if isempty(known) && ~isempty(kept)
        known = mpstensor.internal.check_field(struct('known', {kept}), 'known', ...
                                               [NaN, pipeline.width]);
    end
end

% The signs are the angle and the distance to the nearest training sample, and the fit's doubt.
function values = strangeness(scale, features, evidence)
    gaps = cellfun(@(measure, F) {measure(F)}, scale.measures, features);

    % A perfect match in one pipeline must not make up for any distance in the others.
    gaps = max(cat(3, gaps{:}), scale.least_gaps);
    values = joined(scale, [sum(gaps .* scale.shares, 3), scale.doubts(evidence)]);
end

% Each sign counts in units of its spread among the held-out samples. No one sign always tells, so
% they are joined by a soft maximum.
function values = joined(scale, signs)
    scores = (signs - scale.centres) ./ scale.spreads;
    top = max(scores, [], 2);
    values = top + log(sum(exp(scores - top), 2));
end

function [values, is_near] = screen(scale, features, evidence)
    gaps = scale.measures{scale.weightiest}(features{scale.weightiest});
    is_near = all(gaps < scale.near_gaps, 2);
    is_odd = any(gaps > scale.odd_gaps, 2);

    % That pipeline may be blind to a change, such as a shift, which misleads the others.
    for p = 1:numel(features)
        is_odd = is_odd | scale.is_outside{p}(features{p});
    end

    values = -Inf(size(is_odd));
    if any(is_odd)
        values(is_odd) = strangeness(scale, cellfun(@(F) {F(is_odd, :)}, features), ...
                                     evidence(is_odd, :));
    end
end

function check_record(record, doubt_count)
    is_numbers = @(x) isa(x, 'double') && isreal(x) && ~issparse(x) && all(isfinite(x(:)));
    pipeline_count = numel(mpstensor.internal.check_field(record, 'widths', [1, NaN]));
    mpstensor.internal.check_field(record, 'shares', [1, pipeline_count]);
    mpstensor.internal.check_field(record, 'known', ...
                                   @(x) iscell(x) && numel(x) == pipeline_count, ...
                                   'a cell with an entry for each pipeline');
    are_gaps = @(x) is_numbers(x) && isequal(size(x, 2:4), [2, pipeline_count, 1]);
    count = size(mpstensor.internal.check_field(record, 'gaps', are_gaps, 'finite doubles'), 1);
    mpstensor.internal.check_field(record, 'errors', @(x) is_numbers(x) && ismatrix(x), 'a matrix');
    mpstensor.internal.check_field(record, 'doubts', @(x) is_numbers(x) && ...
                                   isequal(size(x), [count, doubt_count]), ...
                                   'a row for each held-out sample');
end

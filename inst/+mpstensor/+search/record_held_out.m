function record = record_held_out(fit, trials, evidence, subset, policy)
    % What a fit keeps of its held-out samples, to judge new ones by. `trials` are those of its
    % pipelines, in the order of weighted_pipelines, and `evidence` is their sum.
    %   errors        For regression, each target's absolute errors, sorted.
    %   shares, known For each pipeline, its share, and some training features if its classifier
    %                 keeps none.
    %   widths        For each pipeline, how many features it has.
    %   gaps          The samples' distances from those that trained, as each pipeline sees them:
    %                 samples x 2 x pipelines; see mpstensor.algebra.nearest_known.
    %   doubts        How unsure the fit was of each, or no columns.
    truth = subset.truth(subset.split.is_held, :);
    record = struct('errors', subset.task.held_errors(evidence, truth), 'shares', ...
                    [trials.share], 'known', {cell(size(trials))}, 'gaps', ...
                    zeros(size(truth, 1), 2, numel(trials)), 'doubts', ...
                    subset.task.doubts(evidence));
    pipelines = mpstensor.pipeline.weighted_pipelines(fit);
    if isempty(subset.group) && ~isempty(truth)
        record.errors = final_errors(fit.members, record.errors);
    end

    for p = 1:numel(trials)
        predictor = mpstensor.internal.plugin_of(pipelines{p}.classifier, 'predictors');
        known = predictor.known(pipelines{p}.classifier);
        if isempty(known)
            some = mpstensor.data.spread_choice(subset.index, policy.most_known, 0);
            features_of = mpstensor.pipeline.features(pipelines{p});
            known = features_of(mpstensor.data.take(subset.X, subset.sample_size, some));
            record.known{p} = known;
        end
        record.widths(p) = size(known, 2);
        if isempty(truth)
            record.known{p} = [];
            continue
        end

        % The final pipeline knows more samples than a fold did, so all lie nearer to one. The
        % training samples of both show by how much.
        [gaps, in_fold] = gaps_in_folds(trials(p), subset);
        in_pipeline = usual_gap_among(known, trials(p).recipe.settings, subset);
        record.gaps(:, :, p) = gaps + in_pipeline - in_fold;
    end
end

% Where a fit learned from more samples than its folds did, its predictors may have left some out in
% turn. That would flatter a fit with groups, since a sample's neighbours stay in.
function errors = final_errors(pipelines, errors)
    has_errors = @(pipeline) isfield(pipeline.classifier, 'left_out_errors');
    if ~isempty(pipelines) && all(cellfun(has_errors, pipelines))
        each = cellfun(@(pipeline) {pipeline.weight * pipeline.classifier.left_out_errors}, ...
                       pipelines);
        if all(cellfun('size', each, 1) == size(each{1}, 1))
            errors = sort(abs(sum(cat(3, each{:}), 3)), 1);
        end
    end
end

function [gaps, in_fold] = gaps_in_folds(trial, subset)
    settings = trial.recipe.settings;
    predictor = mpstensor.internal.plugin('predictors', settings.classifier);
    if ~predictor.wants_whitening
        settings.shrinkage = NaN;
    end
    if trial.recipe.is_mirrored
        subset = mpstensor.data.with_mirrored_copies(subset);
    end
    found = mpstensor.search.held_out(subset, trial.parts, settings, 'gaps');
    gaps = found(:, 1:2);
    in_fold = sum(found(:, 3:4), 1) / size(found, 1);
end

% The core finds it for the samples that train a fold. So these do, with a copy of one held out.
function gap = usual_gap_among(known, settings, subset)
    part = mpstensor.search.fold_features(known([1:end, 1], :), 2);
    is_held = [false(size(known, 1), 1); true];
    subset.split = struct('fold', 1 + is_held, 'is_held', is_held);
    subset.index = ones(size(is_held));
    subset.truth = subset.truth(subset.index, :);
    settings.shrinkage = NaN; % they are whitened already
    found = mpstensor.search.held_out(subset, part, settings, 'gaps');
    gap = found(3:4);
end

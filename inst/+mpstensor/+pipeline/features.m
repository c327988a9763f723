function [of_samples, of_lifted] = features(pipeline)
    % Functions that give a pipeline's features, a row a sample: of checked samples, and of samples
    % that have been lifted already. The pipeline is checked now, and they check nothing more.
    lift = pipeline.lift;
    kind = mpstensor.internal.plugin('lifts', lift.name);
    lifted_size = mpstensor.pipeline.lifted_size(lift);
    width = prod(lifted_size);
    if isempty(pipeline.model)
        columns = 1:width;
    else
        method = mpstensor.internal.plugin_of(pipeline.model, 'methods');
        no_features = method.features(pipeline.model, zeros([lifted_size, 0]));
        are_places = @(x) isnumeric(x) && isreal(x) && all(ismember(x(:), 1:size(no_features, 2)));
        columns = mpstensor.internal.check_field(pipeline, 'columns', are_places, ...
                                                 'places among the features');
    end

    basis = 1;
    if ~isempty(pipeline.basis)
        basis = mpstensor.internal.check_field(pipeline, 'basis', [numel(columns), NaN]);
    end
    if isempty(pipeline.model)
        of_lifted = @(Z) double(reshape(Z, width, []))' * basis;
    else
        kept = @(F) F(:, columns);
        of_lifted = @(Z) kept(method.features(pipeline.model, Z)) * basis;
    end

    lift_array = mpstensor.pipeline.prepared(kind, lift);
    of_samples = @(Y) in_blocks(Y, lift, lift_array, of_lifted);
end

% Lifted samples are large, so only a few hundred are lifted at once.
function F = in_blocks(Y, lift, lift_array, of_lifted)
    if ~iscell(Y) && numel(Y) <= 512 * prod(lift.sample_size)
        F = of_lifted(lift_array(Y));
        return
    end
    count = mpstensor.data.count_of(Y, lift.sample_size);
    parts = cell(1, max(ceil(count / 512), 1));
    for i = 1:numel(parts)
        block = mpstensor.data.take(Y, lift.sample_size, 512 * i - 511:min(512 * i, count));
        parts{i} = of_lifted(mpstensor.pipeline.apply_lift(lift, block));
    end
    F = cat(1, parts{:});
end

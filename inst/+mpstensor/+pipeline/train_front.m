function front = train_front(recipe, dataset, lift)
    % The steps of a pipeline that come before its classifier, trained on a dataset in memory. A
    % `lift` that is given is kept. The front has
    %   pipeline    Those steps.
    %   F           The dataset's features.
    %   core_size   The leading part of each core that the features are, or [].
    if nargin < 3
        lift = mpstensor.pipeline.train_lift(dataset.X, dataset.sample_size, recipe.lift, ...
                                             [recipe.lift_options, ...
                                              {'Seed', recipe.seed, 'Labels', dataset.index}], ...
                                             recipe.next_lift);
    end
    pipeline = mpstensor.pipeline.blank(lift);
    lifted_size = mpstensor.pipeline.lifted_size(lift);
    kind = mpstensor.internal.plugin('lifts', lift.name);
    Z = lifted(lift, kind, lifted_size, dataset);

    % The decomposition.
    core_sizes = {[]};
    if isfield(lift, 'next')
        kind = mpstensor.internal.plugin('lifts', lift.next.name);
    end
    if kind.gives_a_tensor && ~recipe.is_linear
        method = mpstensor.internal.plugin('methods', recipe.method);
        [pipeline.model, F] = method.train(Z, dataset.index, recipe);
        [columns, core_sizes] = method.leading(pipeline.model, F, recipe.features);
        pipeline.columns = columns{1};
        F = F(:, pipeline.columns);
    else
        F = mpstensor.data.map_batches(@(part) double(reshape(part, prod(lifted_size), []))', Z);
    end

    % The basis.
    if ~isempty(recipe.directions)
        [pipeline.basis, F] = mpstensor.algebra.leading_span(F, recipe.directions);
    end
    front = struct('pipeline', pipeline, 'F', F, 'core_size', core_sizes(1));
end

% The lifted samples as an array if that is small, and else as a source of blocks.
function Z = lifted(lift, kind, lifted_size, dataset)
    most_bytes = 2e8;
    count = numel(dataset.index);
    if 8 * prod(lifted_size) * count <= most_bytes || kind.is_identity
        Z = mpstensor.pipeline.apply_lift(lift, dataset.X);
        return
    end
    blocks = mpstensor.data.blocks(count, prod(lifted_size));
    block = @(i) mpstensor.data.take(dataset.X, lift.sample_size, blocks{i});
    read = @(i) mpstensor.pipeline.apply_lift(lift, block(i));
    Z = mpstensor.data.make_source(read, numel(blocks), lifted_size, most_bytes);
end

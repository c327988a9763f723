function front = train_front(recipe, dataset, lift)
    % The steps of a pipeline that come before its classifier, trained on a dataset in memory. A
    % `lift` that is given is kept. The front has
    %   pipeline    Those steps, but for the basis.
    %   span        What gives that; see mpstensor.algebra.leading_span.
    %   F           The dataset's features.
    %   core_size   The leading part of each core that the features are, or [].
    done = struct('rows', []);
    if nargin < 3
        [lift, done] = mpstensor.pipeline.lift_of_recipe(recipe, dataset);
    end
    pipeline = mpstensor.pipeline.blank(lift);
    lifted_size = mpstensor.pipeline.lifted_size(lift);
    kind = mpstensor.internal.plugin('lifts', lift.name);
    Z = lifted(lift, kind, lifted_size, dataset, done);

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
        Z = F(:, pipeline.columns)';
    elseif isstruct(Z)
        Z = mpstensor.data.map_batches(@(part) double(reshape(part, prod(lifted_size), []))', Z)';
    else
        Z = double(reshape(Z, prod(lifted_size), []));
    end

    % The basis.
    [span, F] = mpstensor.algebra.leading_span(Z, recipe.directions);
    front = struct('pipeline', pipeline, 'span', span, 'F', F, 'core_size', core_sizes(1));
end

% The lifted samples as an array if that is small, and else as a source of blocks. Some may be
% `done` already.
function Z = lifted(lift, kind, lifted_size, dataset, done)
    most_bytes = 2e8;
    count = numel(dataset.index);
    is_small = 8 * prod(lifted_size) * count <= most_bytes || kind.is_identity;
    if is_small && numel(done.rows) < count / 4
        Z = mpstensor.pipeline.apply_lift(lift, dataset.X);
        return
    elseif is_small
        rest = true(1, count);
        rest(done.rows) = false;
        Z = zeros(prod(lifted_size), count);
        Z(:, done.rows) = done.Z;
        if any(rest)
            others = mpstensor.data.take(dataset.X, lift.sample_size, find(rest));
            Z(:, rest) = reshape(mpstensor.pipeline.apply_lift(lift, others), size(Z, 1), []);
        end
        Z = reshape(Z, [lifted_size, count]);
        return
    end
    blocks = mpstensor.data.blocks(count, prod(lifted_size));
    block = @(i) mpstensor.data.take(dataset.X, lift.sample_size, blocks{i});
    read = @(i) mpstensor.pipeline.apply_lift(lift, block(i));
    Z = mpstensor.data.make_source(read, numel(blocks), lifted_size, most_bytes);
end

function Z = apply_lift(lift, Y)
    % Lifts checked samples: an array that has them last, or a cell of sequences.
    kind = mpstensor.internal.plugin('lifts', lift.name);
    apply = mpstensor.pipeline.prepared(kind, lift);
    if ~iscell(Y) || isempty(Y) || ~kind.takes_any_length(lift)
        Z = apply(mpstensor.data.resample(Y, lift.sample_size));
        return
    end

    % Sequences of one length go together.
    order = numel(lift.sample_size);
    lifted_size = mpstensor.pipeline.lifted_size(lift);
    Z = zeros(prod(lifted_size), numel(Y));
    for alike = mpstensor.algebra.groups_of(cellfun('size', Y(:), order))
        Z(:, alike{1}) = reshape(apply(cat(order + 1, Y{alike{1}})), [], numel(alike{1}));
    end
    Z = reshape(Z, [lifted_size, numel(Y)]);
end

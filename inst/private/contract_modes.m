function Y = contract_modes(X, vectors, open, centre)
    % Multiplies every mode of the centred samples but the `open` ones by its vector. This is a
    % Tucker projection, which reads X in place and skips identity factors.
    sizes = cellfun('length', vectors);
    ranks = ones(size(sizes));
    ranks(open) = sizes(open);
    for n = open
        vectors{n} = full(eye(sizes(n)));
    end
    model = struct('method', 'hooi', 'format', 1, 'sample_size', sizes, 'ranks', ranks, ...
                   'factors', {vectors}, 'mean', centre, 'singular_values', {vectors}, ...
                   'relative_error', 0);
    Y = tucker_project(model, X);
end

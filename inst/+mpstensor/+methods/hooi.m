function method = hooi()
    % Higher-order orthogonal iteration. Its sweeps are src/core/methods/tucker.c.
    method.order = 2;
    method.is_supervised = false;
    method.train = @(X, ~, recipe, varargin) ...
        mpstensor.algebra.train_cores(@hooi_train, X, recipe, Inf, 'Center', recipe.center, ...
                                      varargin{:});
    method.takes_sources = true;
    method.features = @features;

    method.epsilons = [0.7, 0.8, 0.95];
    method.centers = [true, false];
    method.heeds = {'Epsilon', 'Center', 'CoreSize', 'Ranks'};
    method.leading = @(model, F, counts) mpstensor.algebra.leading_parts(model.ranks, F, counts);

    method.reconstruct = @reconstruct;
    method.describe = @(model) mpstensor.internal.describe_cores(model, model.ranks);
    method.spectrum_titles = @spectrum_titles;
    method.roundings = {'mean', 0.0003; 'factors', 0.002};
end

function F = features(model, Y, varargin)
    cores = tucker_project(model, Y, varargin{:});
    F = mpstensor.algebra.cores_as_rows(cores, numel(model.ranks));
end

function Y = reconstruct(model, F)
    Y = tucker_reconstruct(model, reshape(F.', [model.ranks, size(F, 1)]));
end

function titles = spectrum_titles(model)
    titles = arrayfun(@(mode) sprintf('mode %d', mode), 1:numel(model.ranks), ...
                      'UniformOutput', false);
end

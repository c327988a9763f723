function method = mps()
    % The matrix product state of Bengua, Phien, Tuan and Do. Its sweep is src/core/methods/mps.c.
    method.name = 'mps';
    method.order = 1;
    method.is_default = true;
    method.is_supervised = false;
    method.train = @train;
    method.takes_sources = true;
    method.features = @features;

    method.epsilons = [0.7, 0.8, 0.95];
    method.centers = [true, false];
    method.heeds = {'Epsilon', 'Center', 'CoreSize', 'Ranks', 'Left', 'Right'};
    method.leading = @(model, F, counts) mpstensor.algebra.leading_parts(core_size(model), F, ...
                                                                         counts);

    method.reconstruct = @reconstruct;
    method.describe = @describe;
    method.spectrum_titles = @spectrum_titles;
    method.roundings = {'mean', 0.0003; 'factors', 0.002};
end

function varargout = train(X, ~, recipe, varargin)
    pairs = [{'Center', recipe.center}, mpstensor.algebra.chain_options(recipe), varargin];
    [varargout{1:max(nargout, 1)}] = mpstensor.algebra.train_cores(@mps_train, X, recipe, 2, ...
                                                                   pairs{:});
end

function F = features(model, Y, varargin)
    F = mpstensor.algebra.cores_as_rows(mps_project(model, Y, varargin{:}), 2);
end

function Y = reconstruct(model, F)
    Y = mps_reconstruct(model, reshape(F.', [core_size(model), size(F, 1)]));
end

% A core lies between the two bonds next to the sample mode. The chain's ends count as 1.
function sizes = core_size(model)
    bonds = [1, model.ranks, 1];
    sizes = bonds(numel(model.left) + [1, 2]);
end

function rows = describe(model)
    sites = arrayfun(@(mode) sprintf('(%d: %d)', mode, model.sample_size(mode)), ...
                     [model.left, model.right], 'UniformOutput', false);
    sites = [sites(1:numel(model.left)), {'[K]'}, sites(numel(model.left) + 1:end)];
    bonds = arrayfun(@(rank) sprintf(' -%d- ', rank), model.ranks, 'UniformOutput', false);

    rows = [{'chain', strjoin(sites, bonds)}
            mpstensor.internal.describe_cores(model, core_size(model))];
end

% Each bond is cut as the sweep passes its mode.
function titles = spectrum_titles(model)
    modes = [model.left, model.right];
    titles = arrayfun(@(bond) sprintf('bond %d, mode %d', bond, modes(bond)), 1:numel(modes), ...
                      'UniformOutput', false);
end

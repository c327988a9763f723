function method = ttpca()
    % Uncentred MPS, then PCA of the vectorised cores. Its model is an MPS one with further fields.
    chain = mpstensor.methods.mps();
    as_chain = @(model) setfield(model, 'method', chain.name);
    method.order = 4;
    method.is_supervised = false;
    method.public_train = @public_train;
    method.train = @train;
    method.takes_sources = true;
    method.features = @(model, Y, varargin) ...
        mpstensor.data.map_batches(@(batch) components_of(as_chain(model), batch, varargin), Y);

    method.epsilons = chain.epsilons;
    method.centers = false;
    method.heeds = {'Epsilon', 'Ranks', 'Left', 'Right'};

    method.reconstruct = @(model, F) ...
        chain.reconstruct(as_chain(model), F * model.components' + model.core_mean);
    method.describe = chain.describe;
    method.spectrum_titles = chain.spectrum_titles;
    method.roundings = {'factors', 0.002; 'components', 0.002};
end

function varargout = train(X, ~, recipe, varargin)
    [epsilon, ranks] = mpstensor.algebra.rank_rule(X, recipe, 2);
    pairs = [{'Solver', recipe.solver}, ranks, mpstensor.algebra.chain_options(recipe), varargin];
    [varargout{1:max(nargout, 1)}] = public_train(X, epsilon, recipe.features, pairs{:});
end

function [model, F] = public_train(X, varargin)
    [given, options] = mpstensor.internal.positional(varargin, 2);
    [epsilon, p] = given{:};
    options = mpstensor.data.with_sample_dim(X, options);
    given_as = @(name) {name, mpstensor.internal.option_in(options, name)};

    % The chain, and its cores as vectors.
    if isstruct(X)
        model = mps_train(X, epsilon, 'Center', false, options{:});
        cores = core_source(model, X, given_as('SampleDim'));
    else
        [model, G] = mps_train(X, epsilon, 'Center', false, options{:});
        cores = mpstensor.algebra.cores_as_rows(G, 2)';
    end

    % Under MPI, all processes must hear of a bad p.
    is_distributed = isequal(mpstensor.internal.option_in(options, 'Distributed'), true);
    mpstensor.internal.together(is_distributed, @() check_count(p));

    % The MPS of vectors is their PCA.
    shared = [given_as('Solver'), given_as('Verbose'), given_as('Distributed')];
    pca_inputs = [{cores, 1, 'MaxRank', p, 'CoreSize', max(model.sample_count - 1, 1)}, shared];
    if nargout > 1
        [pca, components] = mps_train(pca_inputs{:});
        F = mpstensor.algebra.cores_as_rows(components, 2);
    else
        pca = mps_train(pca_inputs{:});
    end
    model = add_components(model, pca);
end

function check_count(p)
    if ~isempty(p) && ~isequal(p, Inf)
        mpstensor.check_value('p', p, 'size');
    end
end

% The cores as vectors. A source of one batch is read only once, so that is best if they fit.
function cores = core_source(model, X, options)
    width = numel(mps_project(model, zeros([model.sample_size, 1])));
    to_vectors = @(batch) reshape(mps_project(model, batch, options{:}), width, []);
    if 8 * width * model.sample_count <= X.memory
        cores = mpstensor.data.make_source(@(i) to_vectors(X), 1, width, X.memory);
    else
        cores = X;
        cores.sample_size = width;
        cores.sample_dim = [];
        cores.read = @(i) to_vectors(X.read(i));
    end
end

function model = add_components(model, pca)
    values = pca.singular_values{1};
    whole = max(cellfun(@norm, model.singular_values)); % the first bond sees all of the data
    lost = norm(values(pca.ranks + 1:end)) / max(whole, realmin);

    model.method = 'ttpca';
    model.relative_error = hypot(model.relative_error, lost);
    model.core_mean = pca.mean';
    model.components = pca.factors{1}';
    model.component_values = values;
end

function F = components_of(model, Y, options)
    cores = mpstensor.algebra.cores_as_rows(mps_project(model, Y, options{:}), 2);
    width = size(cores, 2);
    core_mean = mpstensor.internal.check_field(model, 'core_mean', [1, width]);
    components = mpstensor.internal.check_field(model, 'components', [width, NaN]);
    F = (cores - core_mean) * components;
end

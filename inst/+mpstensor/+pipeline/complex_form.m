function form = complex_form(model)
    % How a model's factors act on complex samples, which lie last and are centred:
    %   unfold(X, place)  The matrix whose leading left singular vectors are the factor at that
    %   place.
    %   as_factor(U, place)   Those vectors in the shape that the model keeps.
    %   project(X), reconstruct(cores)
    if isfield(model, 'left')
        form = struct('unfold', @(X, place) unfold_chain(model, X, place), ...
                      'as_factor', @(U, place) as_chain_factor(model, U, place), ...
                      'project', @(X) project_chain(model, X), ...
                      'reconstruct', @(cores) reconstruct_chain(model, cores));
    else
        modes = 1:numel(model.sample_size);
        adjoints = cellfun(@ctranspose, model.factors, 'UniformOutput', false);
        form = struct('unfold', ...
                      @(X, mode) unfold(times_modes(X, adjoints, modes(modes ~= mode)), mode), ...
                      'as_factor', @(U, ~) U, 'project', @(X) times_modes(X, adjoints, modes), ...
                      'reconstruct', @(cores) times_modes(cores, model.factors, modes));
    end
end

%% Tucker models

function W = unfold(X, mode)
    W = reshape(permute(X, [mode, 1:mode - 1, mode + 1:ndims(X)]), size(X, mode), []);
end

% A mode whose matrix is not yet known stays as it is.
function X = times_modes(X, matrices, modes)
    for mode = reshape(modes(~cellfun('isempty', matrices(modes))), 1, [])
        sizes = size(X, 1:numel(matrices) + 1);
        sizes(mode) = size(matrices{mode}, 1);
        order = [mode, 1:mode - 1, mode + 1:numel(sizes)];
        X = ipermute(reshape(matrices{mode} * unfold(X, mode), sizes(order)), order);
    end
end

%% Chains

% The right side is swept as the left is, with its modes and its factors' bonds turned round.
function U = as_matrix(model, place)
    U = model.factors{place};
    if place > numel(model.left)
        U = permute(U, [3, 2, 1]);
    end
    U = reshape(U, [], model.ranks(place));
end

function factor = as_chain_factor(model, U, place)
    modes = [model.left, model.right];
    factor = reshape(U, [], model.sample_size(modes(place)), size(U, 2));
    if place > numel(model.left)
        factor = permute(factor, [3, 2, 1]);
    end
end

% Applies the factors that come before `stop`, and brings the last bond and the next mode to the
% rows.
function W = unfold_chain(model, X, stop)
    modes = [model.left, model.right];
    [split, order] = deal(numel(model.left), numel(modes));
    W = permute(X, [model.left, flip(model.right), order + 1]);
    count = size(W, order + 1);
    bond = 1;
    for place = [1:split, order:-1:split + 1]
        if place == order && place > split
            W = permute(reshape(W, bond, prod(model.sample_size(model.right)), count), [2, 1, 3]);
            bond = 1;
        end
        W = reshape(W, bond * model.sample_size(modes(place)), []);
        if place == stop
            return
        end
        W = as_matrix(model, place)' * W;
        bond = model.ranks(place);
    end
end

function cores = project_chain(model, X)
    bonds = [1, model.ranks, 1];
    sizes = bonds(numel(model.left) + [2, 1]);
    cores = permute(reshape(unfold_chain(model, X, 0), sizes(1), sizes(2), []), [2, 1, 3]);
end

function X = reconstruct_chain(model, cores)
    [split, order] = deal(numel(model.left), numel(model.ranks));
    [left_bond, ~, count] = size(cores);
    X = permute(cores, [2, 1, 3]);
    for place = split + 1:order
        X = as_matrix(model, place) * reshape(X, model.ranks(place), []);
    end
    X = permute(reshape(X, prod(model.sample_size(model.right)), left_bond, count), [2, 1, 3]);
    for place = split:-1:1
        X = as_matrix(model, place) * reshape(X, model.ranks(place), []);
    end
    modes = [model.left, flip(model.right)];
    X = ipermute(reshape(X, [model.sample_size(modes), count]), [modes, order + 1]);
end

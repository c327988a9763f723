function method = mpca()
    % Multilinear PCA: a Tucker model whose features stand best first. See src/core/methods/mpca.c.
    tucker = mpstensor.methods.hooi();
    method.order = 3;
    method.train = @train;
    method.takes_sources = true;
    method.features = @(varargin) features(tucker, varargin{:});

    method.epsilons = tucker.epsilons;
    method.heeds = {'Epsilon', 'CoreSize', 'Ranks'};

    method.reconstruct = @(model, F) reconstruct(tucker, model, F);
    method.describe = tucker.describe;
    method.spectrum_titles = tucker.spectrum_titles;
end

function [model, F] = train(X, labels, recipe, varargin)
    inputs = [{@mpca_train, X, recipe, Inf, 'Labels', labels}, varargin];
    if nargout < 2
        model = mpstensor.algebra.train_cores(inputs{:});
    else
        [model, F] = mpstensor.algebra.train_cores(inputs{:});
        F = F(:, model.order);
    end
end

function F = features(tucker, model, Y, varargin)
    F = tucker.features(model, Y, varargin{:});
    is_permutation = @(order) isequal(sort(order(:))', 1:size(F, 2));
    F = F(:, mpstensor.internal.check_field(model, 'order', is_permutation, 'a permutation'));
end

function Y = reconstruct(tucker, model, F)
    F(:, model.order) = F;
    Y = tucker.reconstruct(model, F);
end

function [model, F] = decompose(X, index, settings, options, core)
    % Trains the method of one of tensor_fit's settings, and gives the training features.
    epsilon = settings.epsilon;
    limits = {'MaxRank', rank_cap(settings.method, X, options)};
    switch settings.method
        case 'mps'
            [model, G] = mps_train(X, epsilon, 'Center', settings.center, limits{:}, ...
                                   'CoreSize', core);
            F = core_rows(G, 2);
        case 'hooi'
            [model, R] = hooi_train(X, epsilon, 'Center', settings.center, limits{:}, ...
                                    'CoreSize', core);
            F = core_rows(R, numel(model.ranks));
        case 'mpca'
            model = mpca_train(X, epsilon, 'Labels', index, limits{:}, 'CoreSize', core);
            F = tensor_features(model, X);
        case 'ttpca'
            [model, F] = ttpca_train(X, epsilon, settings.features, limits{:});
        case 'rumlda'
            [model, F] = rumlda_train(X, index, settings.features);
        case 'csp'
            old = warning('off', 'mpstensor:rankClamped');
            restore = onCleanup(@() warning(old));
            [model, F] = csp_train(X, index, settings.features);
    end
end

% Unless epsilon is fixed, ranks far beyond what any candidate keeps are not worth finding.
function cap = rank_cap(method, X, options)
    cap = Inf;
    if isempty(options.Epsilon)
        axes = max(nnz(size(X, 1:ndims(X) - 1) > 1), 1);
        if any(strcmp(method, {'mps', 'ttpca'}))
            axes = min(axes, 2);
        end
        most = max([512, options.Features]);
        cap = max([ceil((8^min(axes - 1, 1) * most)^(1 / axes)), options.CoreSize]);
    end
end

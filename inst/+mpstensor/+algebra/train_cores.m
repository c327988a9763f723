function [model, F] = train_cores(trainer, X, recipe, most_axes, varargin)
    % A recipe's model by mps_train or a sibling, and its cores as rows if they are asked for.
    [epsilon, ranks] = mpstensor.algebra.rank_rule(X, recipe, most_axes);
    inputs = [{X, epsilon, 'CoreSize', recipe.core_size, 'Solver', recipe.solver}, ranks, varargin];
    if nargout < 2
        model = trainer(inputs{:});
    else
        [model, cores] = trainer(inputs{:});
        order = most_axes;
        if isinf(order)
            order = numel(model.ranks);
        end
        F = mpstensor.algebra.cores_as_rows(cores, order);
    end
end

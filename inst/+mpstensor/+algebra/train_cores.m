function [model, F] = train_cores(trainer, X, recipe, most_axes, varargin)
    % A recipe's model by mps_train or a sibling, and its cores as rows if they are asked for.
    inputs = [{X, recipe.epsilon, 'MaxRank', mpstensor.algebra.rank_cap(X, recipe, most_axes), ...
               'CoreSize', recipe.core_size, 'Solver', recipe.solver}, varargin];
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

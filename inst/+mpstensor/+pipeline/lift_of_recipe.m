function [lift, lifted] = lift_of_recipe(recipe, dataset)
    % A recipe's lift, trained on a dataset in memory, as mpstensor.pipeline.train_lift gives it.
    pairs = [recipe.lift_options, {'Seed', recipe.seed, 'Labels', dataset.index}];
    [lift, lifted] = mpstensor.pipeline.train_lift(dataset.X, dataset.sample_size, recipe.lift, ...
                                                   pairs, recipe.next_lift);
end

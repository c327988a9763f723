function recipe = recipe(limits, seed)
    % A recipe is the settings of one pipeline. `limits` has fields to put in place of these.
    recipe.seed = seed;

    % The plain pipeline has no lift, and a fit stores it in fields of its own.
    recipe.is_plain = false;

    % The lift, and the nats of loss that it is forgiven for being the usual choice.
    recipe.lift = 'none';
    recipe.lift_options = {};
    recipe.head_start = 0;
    recipe.next_lift = {}; % {name, options} of one that follows it

    % Variants of a lift form a family. Its others are tried only if one that leads gives hope.
    recipe.family = '';
    recipe.leads = true;

    % The decomposition; see mpstensor.internal.blank_methods.
    recipe.method = '';
    recipe.epsilon = NaN;
    recipe.center = true;
    recipe.features = Inf;
    recipe.core_size = [];
    recipe.ranks = []; % in place of epsilon
    recipe.left = [];
    recipe.right = [];
    recipe.most_features = Inf;
    recipe.solver = 'auto';
    recipe.most_taught = Inf; % the samples that it learns from

    % How many principal directions the basis keeps: [] for all the features as they are. Where the
    % search saw only a subset, the final pipeline may keep more.
    recipe.directions = [];
    recipe.most_directions = [];

    % The predictor: a struct with `classifier`, its name, and its settings in lower case.
    recipe.settings = [];
    recipe.is_linear = false; % then there is no decomposition
    recipe.is_logarithmic = false; % it learns the targets' logarithms
    recipe.is_mirrored = false; % it learns from the pictures' mirror images too
    recipe.prior = [];
    recipe.most_rows = Inf; % the samples that it learns from, if it cannot learn from sums

    for name = fieldnames(limits)'
        recipe.(name{1}) = limits.(name{1});
    end
end

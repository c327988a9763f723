function method = blank_methods(name)
    % What a file in +methods may set, with the defaults. It must set `train` and `features`.
    method.name = name;
    method.title = upper(name);
    method.order = Inf;
    method.format = 1; % the newest that it reads
    method.is_default = false;

    % [model, F] = train(X, labels, recipe, name, value, ...) is how tensor_fit and the experiments
    % train it. `recipe` has epsilon, center, features, core_size, ranks, left, right and solver.
    % No more than its `most_features` will be used, so higher ranks are not worth finding. The
    % options are the trainers' common ones. A model has `method`, `format` and `sample_size`.
    method.train = [];
    method.takes_sources = false;

    % F = features(model, Y, name, value, ...) has a row a sample. It refuses a damaged model, and
    % gives no rows for Y = [].
    method.features = [];

    % The body of its public function, if that is written in Octave.
    method.public_train = [];

    % The values that tensor_fit tries, and which options of tensor_fit it heeds.
    method.epsilons = NaN;
    method.centers = true;
    method.feature_counts = @(class_count) 2.^(4:9);
    method.heeds = {};

    % Whether it suits(sample_size, class_count), and whether training looks at the labels.
    method.suits = @(~, ~) true;
    method.is_supervised = true;

    % Whether a model with fewer features is part of one with more. If so,
    % [columns, core_sizes] = leading(model, F, counts) says which part, in a cell for each count.
    method.nests = true;
    method.leading = @first_columns;

    % Optional: Y = reconstruct(model, F); rows = describe(model), which are {title, text} for
    % tensor_summary; and spectrum_titles(model), one for each of model.singular_values.
    method.reconstruct = [];
    method.describe = @(~) cell(0, 2);
    method.spectrum_titles = [];

    % A row {field, loosest tolerance} for each array that tensor_compact may round. That is tried
    % on reconstructions, so it is only for a method that leaves out nothing but small directions.
    method.roundings = cell(0, 2);
end

function [columns, core_sizes] = first_columns(~, F, counts)
    columns = arrayfun(@(count) 1:min(count, size(F, 2)), counts, 'UniformOutput', false);
    core_sizes = cell(size(counts));
end

function handle = plot_features(fit, X, varargin)
    % PLOT_FEATURES  Show the classes in two dimensions, as a fit sees them.
    %
    %   plot_features(fit, X, labels)
    %   handle = plot_features(fit, X, labels, 'SampleDim', d)
    %
    % Each point is a sample, in the features of the fit's weightiest pipeline. It is placed by
    % directions that separate the classes of the other points, so its own label has no say, and
    % noise looks like noise. With two classes, the second axis is that of most spread. `fit` may
    % also be a model such as mps_train gives, and X a folder of classes. R-UMLDA, CSP and MPCA
    % use labels themselves, so show those on samples that they have not seen. `handle` is the new
    % figure.
    %
    % Options:
    %   'SampleDim'  Where the samples lie in X.
    %
    % Example:
    %   labels = repelem({'a', 'b', 'c'}, 20);
    %   X = randn(6, 5, 60) + repelem(randn(6, 5, 3), 1, 1, 20);
    %   plot_features(tensor_fit(X, labels), X, labels);
    %
    % See also tensor_fit, plot_confusion, plot_importance.
    mpstensor.internal.check_inputs(nargin, 2, Inf, 'plot_features(fit, X, labels, ...)');
    [labels, pairs] = mpstensor.files.labels_and_options(X, varargin);
    options = mpstensor.parse_options(pairs, {'SampleDim', [], 'size'});
    [F, labels, description] = features_of(fit, X, labels, options.SampleDim);
    if isempty(F)
        error('mpstensor:emptyData', 'X holds no samples; at least one is needed');
    end
    [index, classes] = mpstensor.data.encode_labels(labels, size(F, 1));
    points = project(F, index);

    drawn = mpstensor.open_figure(800, 580);
    mpstensor.report.place_axes([90, 70, 680, 470]);
    draw_classes(points, index, mpstensor.report.short_names(classes, 20));
    title(description);
    xlabel('the direction that best separates the classes');
    ylabel('the next direction');
    if nargout > 0
        handle = drawn;
    end
end

function [F, labels, description] = features_of(fit, X, labels, sample_dim)
    if ~(isscalar(fit) && isfield(fit, 'method') && isequal(fit.method, 'fit'))
        F = tensor_features(fit, X, 'SampleDim', sample_dim);
        description = sprintf('%d features', size(F, 2));
        return
    end
    fit = mpstensor.pipeline.prepare_fit(fit);
    if ~fit.task.has_classes
        error('mpstensor:model', 'the fit''s ''task'' is regression; see plot_regression');
    end
    [X, labels] = mpstensor.pipeline.labelled_samples(fit, X, labels, sample_dim);

    % The basis is left out, since the training labels shaped it.
    if isempty(fit.members)
        pipeline = mpstensor.pipeline.read_plain(fit);
    else
        pipeline = fit.members{1};
    end
    pipeline.basis = [];
    features = mpstensor.pipeline.features(pipeline);
    F = features(X);
    description = sprintf('%d features of %s', size(F, 2), ...
                          mpstensor.pipeline.describe_lift(pipeline.lift));
end

% Each fifth of the points gets its scores for each class from the other four. The axes are the
% principal directions of those scores.
function points = project(F, index)
    [~, F] = mpstensor.algebra.leading_span(mpstensor.algebra.standard_frame(F)', 512);
    fold = mod(mpstensor.data.place_in_class(index, 0) + index, 5);
    scores = zeros(numel(index), max(index));
    for number = unique(fold)'
        if any(fold ~= number)
            scores(fold == number, :) = class_scores(F(fold ~= number, :), ...
                                                     index(fold ~= number), ...
                                                     F(fold == number, :), max(index));
        end
    end

    points = leading_two(scores);
    if max(index) <= 2
        spread = leading_two(F);
        points(:, 2) = spread(:, 1);
    end
end

% Fisher's discriminants, with heavy shrinkage.
function scores = class_scores(train, index, test, class_count)
    origin = mean(train, 1);
    W = mpstensor.algebra.whitening_matrix(mpstensor.algebra.within_class(train, index), 0.8);
    means = mpstensor.algebra.class_means((train - origin) * W, index, class_count);
    scores = (test - origin) * W * means' / max(norm(means), realmin);
end

function points = leading_two(F)
    F = [F - mean(F, 1), zeros(size(F, 1), 1)];
    [V, values] = eig(F' * F, 'vector');
    [~, order] = sort(values, 'descend');
    points = F * mpstensor.algebra.fix_signs(V(:, order(1:2)));
end

% A legend serves a few classes. More are named where their points lie.
function draw_classes(points, index, names)
    for c = 1:numel(names)
        own = points(index == c, :);
        style = mpstensor.report.line_style(c);
        line(own(:, 1), own(:, 2), style{:}, 'linestyle', 'none', 'markersize', 4);
    end
    set(gca(), 'box', 'on');

    if numel(names) <= 20
        limits = [min(points(:, 1)), max(points(:, 1))];
        xlim(limits + max(diff(limits), 1e-9) * [-0.05, 0.45]); % room for the legend
        legend(names, 'location', 'east', 'interpreter', 'none');
    else
        centres = mpstensor.algebra.class_means(points, index, numel(names));
        text(centres(:, 1), centres(:, 2), names, 'horizontalalignment', 'center', 'fontsize', 8);
    end
end

%!error <3 labels for 4 samples> plot_features(mps_train(rand(2, 4)), rand(2, 4), 1:3)

function handle = plot_roc(result, varargin)
    % PLOT_ROC  Plot how many of a class are found against how many others are taken for it.
    %
    %   plot_roc(result)
    %   handle = plot_roc(result)
    %
    % `result` is from tensor_crossval or tensor_evaluate. With two classes there is one curve, for
    % the second, and a dot marks the predictions as they were made. With more, each class stands
    % against the rest; of over ten, the hardest are shown. `handle` is the new figure.
    %
    % Example:
    %   X = cat(3, randn(6, 6, 30), randn(6, 6, 30) + 0.4);
    %   plot_roc(tensor_crossval(X, repelem({'well', 'ill'}, 30), 'Folds', 3, 'Lift', 'none'));
    %
    % See also tensor_crossval, tensor_evaluate, plot_confusion, mpstensor.save_figure.
    mpstensor.internal.check_inputs(nargin, 1, 1, 'plot_roc(result)');
    [scores, truth, classes] = read_result(result);
    class_count = size(classes, 1);
    for c = size(scores, 2):-1:1
        [across{c}, up{c}, areas(c)] = mpstensor.algebra.roc_curve(scores(:, c), truth == c);
    end
    shown = choose_classes(areas, class_count);

    drawn = mpstensor.open_figure(620, 600);
    mpstensor.report.place_axes([85, 65, 500, 490]);
    line([0, 1], [0, 1], 'color', [0.6, 0.6, 0.6], 'linestyle', '--');
    names = mpstensor.report.short_names(classes, 20);
    lines = zeros(size(shown));
    entries = cell(size(shown));
    for i = 1:numel(shown)
        c = shown(i);
        style = [mpstensor.report.line_style(i), {'linestyle', '-'}]; % dashes would hide steps
        line(across{c}, up{c}, style{:}, 'marker', 'none');

        % A marker at each curve's bend matches it to the legend. A lone curve has the dot instead.
        [~, bend] = max(up{c} - across{c});
        lines(i) = line(across{c}(bend), up{c}(bend), style{:}, 'linewidth', 1.5);
        if isscalar(shown)
            set(lines, 'marker', 'none');
        end
        entries{i} = sprintf('%s: AUC %.3f', names{c}, areas(c));
    end
    if class_count == 2
        counts = mpstensor.internal.check_field(result, 'confusion', [2, 2]);
        rates = counts(:, 2) ./ sum(counts, 2);
        line(rates(1), rates(2), 'marker', 'o', 'color', 'k', 'markerfacecolor', 'k', ...
             'markersize', 4);
    end

    axis([-0.01, 1.01, -0.01, 1.01]);
    set(gca(), 'box', 'on');
    xlabel('false positive rate (1 - specificity)');
    ylabel('true positive rate (sensitivity)');
    if class_count > 10
        title(sprintf('The %d hardest of %d classes, each against the rest', numel(shown), ...
                      class_count));
    elseif class_count > 2
        title(sprintf('Each class against the rest, in %d samples', numel(truth)));
    else
        title(sprintf('ROC curve of %d samples', numel(truth)));
    end
    legend(lines, entries, 'location', 'southeast', 'interpreter', 'none');
    if nargout > 0
        handle = drawn;
    end
end

function [scores, truth, classes] = read_result(result)
    mpstensor.internal.check_model(result, {'crossval'}, 3);
    if isfield(result, 'rmse')
        error('mpstensor:model', 'the result''s ''task'' is regression; see plot_regression');
    elseif result.format < 3
        error('mpstensor:oldFit', ...
              'results of earlier releases have no scores; make this one again');
    end
    classes = mpstensor.data.stored_classes(result);
    scores = mpstensor.internal.check_field(result, 'scores', [NaN, NaN]);
    scores = scores(:, 1:min(end, size(classes, 1)));
    labels = mpstensor.internal.check_field(result, 'labels', @(~) true);
    truth = mpstensor.data.places_among(labels, size(scores, 1), classes);
end

function shown = choose_classes(areas, class_count)
    shown = find(~isnan(areas));
    if isempty(shown)
        error('mpstensor:classCount', 'the samples are all of one class; a curve needs two');
    elseif class_count == 2
        shown = shown(end);
    elseif numel(shown) > 10
        [~, order] = sort(areas(shown));
        shown = shown(order(1:10));
    end
end

%!error <'method' is 'mps'> plot_roc(mps_train(rand(2, 3)))

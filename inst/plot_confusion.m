function handle = plot_confusion(varargin)
    % PLOT_CONFUSION  Show which classes are taken for which.
    %
    %   plot_confusion(result)              a result of tensor_crossval
    %   plot_confusion(predicted, truth)
    %   handle = plot_confusion(...)
    %
    % True classes run down and predicted ones across. The shade is the share of the row; up to 20
    % classes, the counts are written in too. `handle` is the new figure.
    %
    % Example:
    %   plot_confusion({'cat', 'dog', 'dog', 'hen'}, {'cat', 'cat', 'dog', 'hen'});
    %
    % See also tensor_crossval, success_rate, mpstensor.save_figure.
    require_inputs(nargin, 1, 2, 'plot_confusion(result) or plot_confusion(predicted, truth)');
    [counts, classes] = confusion_of(varargin{:});
    names = class_names(classes);
    shares = counts ./ max(sum(counts, 2), 1);
    margin = 55 + 8 * max(cellfun('length', names));
    whole = [margin + 470, margin + 490];
    drawn = mpstensor.open_figure(whole(1), whole(2));
    axes('position', [margin, margin, 450, 450] ./ [whole, whole]);
    image(1 - shares .* reshape([0.95, 0.7, 0.4], 1, 1, 3));
    ticks = 1:ceil(numel(names) / 20):numel(names);
    set(gca(), 'xtick', [], 'ytick', []);
    label_sides(ticks, mpstensor.figure_text(names), margin);
    title(sprintf('%.2f %% right', 100 * trace(counts) / sum(counts(:))));
    if numel(names) <= 20
        write_counts(counts, shares);
    end
    if nargout > 0
        handle = drawn;
    end
end

function [counts, classes] = confusion_of(first, truth)
    if nargin == 1
        check_model(first, {'crossval'});
        counts = check_field(first, 'confusion', check_classes(first) * [1, 1]);
        classes = first.classes;
        return
    end
    [predicted, truth] = comparable_labels(first, truth);
    if isempty(truth)
        error('mpstensor:emptyData', 'there are no labels; at least one is needed');
    end
    [index, classes] = mpstensor.internal.encode_labels([truth; predicted]);
    counts = accumarray(reshape(index, [], 2), 1, max(index) * [1, 1]);
end

function names = class_names(classes)
    if ischar(classes) || iscell(classes)
        names = cellstr(classes);
    else
        names = arrayfun(@num2str, classes, 'UniformOutput', false);
    end
end

% Octave cannot turn tick labels, and gnuplot reads them as TeX, so these are plain text.
function label_sides(ticks, names, margin)
    count = numel(names);
    gap = repmat(6 * count / 450, size(ticks));
    text(ticks, count + 0.5 + gap, names(ticks), 'rotation', 90, 'horizontalalignment', 'right');
    text(0.5 - gap, ticks, names(ticks), 'horizontalalignment', 'right');
    far = (margin - 20) * count / 450;
    text(count / 2 + 0.5, count + 0.5 + far, 'predicted', 'horizontalalignment', 'center');
    text(0.5 - far, count / 2 + 0.5, 'true', 'rotation', 90, 'horizontalalignment', 'center');
end

function write_counts(counts, shares)
    [row, column] = find(counts);
    for i = 1:numel(row)
        is_dark = shares(row(i), column(i)) > 0.6;
        text(column(i), row(i), sprintf('%d', counts(row(i), column(i))), ...
             'horizontalalignment', 'center', 'color', [1, 1, 1] * is_dark);
    end
end

%!error <3 labels for 2 samples> plot_confusion(1:2, 1:3)
%!demo
%! plot_confusion({'cat', 'dog', 'dog', 'hen'}, {'cat', 'cat', 'dog', 'hen'});

function handle = plot_confusion(varargin)
    % PLOT_CONFUSION  Show which classes are taken for which.
    %
    %   plot_confusion(result)              a result of tensor_crossval or tensor_evaluate
    %   plot_confusion(predicted, truth)
    %   handle = plot_confusion(...)
    %
    % True classes run down and predicted ones across. The shade is the share of the row. Up to 20
    % classes that rate is written in, and up to 10 the count too. `handle` is the new figure.
    %
    % Example:
    %   plot_confusion({'cat', 'dog', 'dog', 'hen'}, {'cat', 'cat', 'dog', 'hen'});
    %
    % See also tensor_crossval, success_rate, mpstensor.save_figure.
    mpstensor.internal.check_inputs(nargin, 1, 2, ...
                                    'plot_confusion(result) or plot_confusion(predicted, truth)');
    [counts, classes] = confusion_of(varargin{:});
    rates = 100 * counts ./ max(sum(counts, 2), 1);

    % The names below stand upright if each fits its column, and are turned if not.
    side = 500;
    ticks = 1:ceil(size(counts, 1) / 25):size(counts, 1);
    name_width = 7.5 * min(max(cellfun('length', mpstensor.data.label_names(classes))), 24);
    is_upright = name_width + 4 <= side / numel(ticks);
    margins = 50 + [name_width, name_width];
    if is_upright
        margins(2) = 60;
    end

    drawn = mpstensor.open_figure(margins(1) + side + 110, margins(2) + side + 40);
    mpstensor.report.place_axes([margins, side, side]);
    imagesc(rates, [0, 100]);
    colormap(1 - linspace(0, 1, 64)' * [0.65, 0.35, 0.1]); % light enough for black text
    set(gca(), 'xtick', [], 'ytick', []);
    label_sides(ticks, mpstensor.report.short_names(classes, 24), margins, side, is_upright);

    class_rates = diag(rates);
    title(sprintf('%.1f %% right; %.1f %% balanced over the classes', ...
                  100 * trace(counts) / sum(counts(:)), mean(class_rates(sum(counts, 2) > 0))));
    if size(counts, 1) <= 20
        write_rates(counts, rates);
    end
    mpstensor.report.add_colour_bar('% of the true class');
    if nargout > 0
        handle = drawn;
    end
end

function [counts, classes] = confusion_of(first, truth)
    if nargin == 1
        mpstensor.internal.check_model(first, {'crossval'}, 3);
        classes = mpstensor.data.stored_classes(first);
        counts = mpstensor.internal.check_field(first, 'confusion', size(classes, [1, 1]));
        return
    end
    [predicted, truth] = mpstensor.data.comparable_labels(first, truth);
    if isempty(truth)
        error('mpstensor:emptyData', 'there are no labels; at least one is needed');
    end
    [index, classes] = mpstensor.data.encode_labels([truth; predicted]);
    counts = accumarray(reshape(index, [], 2), 1, max(index) * [1, 1]);
end

% Octave cannot turn tick labels, and gnuplot reads them as TeX, so these are plain text.
function label_sides(ticks, names, margins, side, is_upright)
    count = numel(names);
    pixel = count / side;
    row = ones(size(ticks));
    if is_upright
        text(ticks, (count + 0.5 + 14 * pixel) * row, names(ticks), 'horizontalalignment', ...
             'center');
    else
        text(ticks, (count + 0.5 + 6 * pixel) * row, names(ticks), 'rotation', 90, ...
             'horizontalalignment', 'right');
    end
    text((0.5 - 6 * pixel) * row, ticks, names(ticks), 'horizontalalignment', 'right');

    far = (margins - 20) * pixel;
    text(count / 2 + 0.5, count + 0.5 + far(2), 'predicted', 'horizontalalignment', 'center');
    text(0.5 - far(1), count / 2 + 0.5, 'true', 'rotation', 90, 'horizontalalignment', 'center');
end

function write_rates(counts, rates)
    class_count = size(counts, 1);
    [rows, columns] = find(counts);
    style = {'horizontalalignment', 'center', 'color', 'k'};
    for i = 1:numel(rows)
        [y, x] = deal(rows(i), columns(i));
        if class_count <= 10
            shift = class_count / 60;
            text(x, y - shift, sprintf('%.0f %%', rates(y, x)), style{:});
            text(x, y + shift, sprintf('(%d)', counts(y, x)), style{:}, 'fontsize', 8);
        else
            text(x, y, sprintf('%.0f', rates(y, x)), style{:}, 'fontsize', 8);
        end
    end
end

%!error <3 labels for 2 samples> plot_confusion(1:2, 1:3)
%!demo
%! plot_confusion({'cat', 'dog', 'dog', 'hen'}, {'cat', 'cat', 'dog', 'hen'});

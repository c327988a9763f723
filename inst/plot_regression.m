function handle = plot_regression(varargin)
    % PLOT_REGRESSION  Plot predicted numbers against the true ones.
    %
    %   plot_regression(result)             a result of tensor_crossval or tensor_evaluate
    %   plot_regression(predicted, truth)
    %   handle = plot_regression(...)
    %
    % There is a panel for each target, up to 12. Perfect predictions lie on its diagonal. `handle`
    % is the new figure.
    %
    % Example:
    %   truth = rand(50, 1);
    %   plot_regression(truth + randn(50, 1) / 20, truth);
    %
    % See also tensor_fit, tensor_crossval, plot_confusion.
    mpstensor.internal.check_inputs(nargin, 1, 2, ...
                                    'plot_regression(result) or plot_regression(predicted, truth)');
    [predicted, truth] = read_inputs(varargin{:});
    [rmse, r_squared] = mpstensor.algebra.regression_errors(predicted, truth);

    count = min(size(truth, 2), 12);
    columns = min(count, 3);
    rows = ceil(count / columns);
    drawn = mpstensor.open_figure(420 * columns, 420 * rows);
    for t = 1:count
        corner = [420 * mod(t - 1, columns) + 75, 420 * (rows - ceil(t / columns)) + 55];
        mpstensor.report.place_axes([corner, 320, 320]);
        both = [predicted(:, t); truth(:, t)];
        limits = [min(both), max(both)];
        limits = limits + [-1, 1] * max([diff(limits) / 20, 1e-9 * abs(limits), 1e-300]);
        line(limits, limits, 'color', [0.6, 0.6, 0.6]);
        line(truth(:, t), predicted(:, t), 'linestyle', 'none', 'marker', 'o', 'markersize', 2, ...
             'color', [0, 0.45, 0.74], 'markerfacecolor', [0, 0.45, 0.74]);
        axis([limits, limits]);
        set(gca(), 'box', 'on');
        xlabel('true');
        ylabel('predicted');

        heading = sprintf('RMS error %.3g, R squared %.3f', rmse(t), r_squared(t));
        if count > 1
            heading = sprintf('%d: %s', t, heading);
        end
        title(heading);
    end
    if nargout > 0
        handle = drawn;
    end
end

function [predicted, truth] = read_inputs(predicted, truth)
    if nargin == 1
        result = predicted;
        mpstensor.internal.check_model(result, {'crossval'}, 3);
        truth = mpstensor.internal.check_field(result, 'targets', [NaN, NaN]);
        predicted = mpstensor.internal.check_field(result, 'predicted', size(truth));
        return
    end
    count = size(predicted, 1);
    if isrow(predicted)
        count = numel(predicted);
    end
    predicted = mpstensor.data.read_targets(predicted, count);
    truth = mpstensor.data.read_targets(truth, count);
    if isempty(truth) || size(predicted, 2) ~= size(truth, 2)
        error('mpstensor:labelCount', 'the predictions are %s, and the true numbers %s', ...
              mpstensor.size_text(size(predicted)), mpstensor.size_text(size(truth)));
    end
end

%!error <3 rows of targets for 2> plot_regression(1:2, 1:3)

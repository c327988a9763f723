function [curves, handle] = paper_claims(X, counts)
    % Tests the paper's claims that MPS loses less entropy than a Tucker model and has a smaller
    % error, on colour pictures X that are not centred, as in Table I. For each count of features,
    % each method gets the ranks that give exactly that count with the least error. `curves` has
    % the `name` and `models` of MPS, HOSVD and HOOI, and `handle` is their figure.
    sizes = size(X, 1:3);

    % The chain is (1) - [K] - (3) - (2). Its last bond adds no features, so it is kept whole.
    [left, right] = ndgrid(1:sizes(1), 1:sizes(2) * sizes(3));
    chains = [left(:), right(:), repmat(sizes(2), numel(left), 1)];
    [first, second, third] = ndgrid(1:sizes(1), 1:sizes(2), 1:sizes(3));
    cores = [first(:), second(:), third(:)];

    % The paper takes Tucker's entropy from the samples' own unfoldings, which are the HOSVD's.
    mps = @(ranks) mps_train(X, 'Ranks', ranks, 'Center', false);
    hosvd = @(ranks) hooi_train(X, 'Ranks', ranks, 'MaxIter', 0);
    hooi = @(ranks) hooi_train(X, 'Ranks', ranks);
    curves = [best_models('MPS', mps, chains, left(:) .* right(:), counts)
              best_models('HOSVD', hosvd, cores, prod(cores, 2), counts)
              best_models('HOOI', hooi, cores, prod(cores, 2), counts)];
    if nargout > 1
        handle = draw(curves);
    end
end

% Each row of `choices` is a list of ranks, which gives so many `features`.
function curve = best_models(name, train, choices, features, counts)
    fprintf('\n%-12s %8s %13s %7s %11s\n', name, 'features', 'entropy lost', 'error', 'in factors');
    curve = struct('name', name, 'models', []);
    for count = counts
        models = cellfun(train, num2cell(choices(features == count, :), 2));
        [least_error, best] = min([models.relative_error]);
        [~, lost] = tensor_entropy(models(best));

        % A factor that discards nothing is a mere rotation, and need not be stored.
        numbers = cellfun(@numel, models(best).factors);
        numbers(numbers == models(best).ranks.^2) = 0;
        found = struct('features', count, 'entropy', sum(lost), 'error', least_error, ...
                       'numbers', sum(numbers));
        fprintf('%-12s %8d %13.3f %7.4f %11d\n', mat2str(models(best).ranks), count, ...
                found.entropy, found.error, found.numbers);
        curve.models = [curve.models, found];
    end
end

function handle = draw(curves)
    handle = mpstensor.open_figure(960, 400);
    panels = {'entropy', 'entropy lost (bits)'; 'error', 'relative error'};
    for p = 1:2
        mpstensor.report.place_axes([480 * p - 400, 60, 370, 310]);
        for i = 1:numel(curves)
            style = mpstensor.report.line_style(i);
            line([curves(i).models.features], [curves(i).models.(panels{p, 1})], style{:});
        end
        ticks = 2.^(3:9);
        set(gca(), 'xscale', 'log', 'xlim', [8, 640], 'ylim', [0, max(ylim())], 'box', 'on', ...
            'xtick', ticks, 'xticklabel', arrayfun(@num2str, ticks, 'UniformOutput', false));
        xlabel('features');
        ylabel(panels{p, 2});
        legend({curves.name}, 'location', 'southwest');
        legend('boxoff');
    end
end

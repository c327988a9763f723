function measure_network(python)
    % The rates of tensor_fit with a 'Network' and without, beside a linear probe in PyTorch.
    network = real_network();
    fprintf('\n');
    print_figures('', '''Network''', 'without', 'probe', 'its weight', 'fit (s)');
    print_row('ants and bees, as files', compare(photographs(), network, python));

    names = {'usps', 'yaleb', 'eth80', 'ants_bees'};
    for i = 1:numel(names)
        figures(i, :) = compare(cut_to(suite_set(names{i}), 1000), network, python);
        print_row(names{i}, figures(i, :));
    end
    print_row('their mean', mean(figures));
end

% The fits read the folder themselves. The arrays are for the probe.
function data = photographs()
    data.folder = data_path('network', 'ants_bees');
    data.options = {'Verbose', false};
    loaded = load_tensors(data.folder, 'Size', 224, 'Verbose', false);
    [~, ~, labels] = unique(loaded.labels);
    [data.X, data.labels] = deal(tensor_subset(loaded.X, ~loaded.is_test), labels(~loaded.is_test));
    [data.Y, data.truth] = deal(tensor_subset(loaded.X, loaded.is_test), labels(loaded.is_test));
    data.groups = [];
end

function data = cut_to(data, most)
    order = mpstensor.shuffle(numel(data.labels), 0);
    kept = sort(order(1:min(most, end)));
    [data.X, data.labels] = deal(tensor_subset(data.X, kept), data.labels(kept));
    if ~isempty(data.groups)
        data.groups = data.groups(kept);
    end
    data.options = {'Groups', data.groups, 'Verbose', false};
end

function figures = compare(data, network, python)
    [rate, fit, seconds] = fit_and_test(data, 'Network', network);
    weight = sum([fit.ranking(strcmp({fit.ranking.lift}, 'network')).share]);

    probe_rate = NaN;
    if ~isempty(python)
        given = rmfield(data, 'options');
        given.folder = network;
        given.range = lift_train(data.X, 'network', 'Network', network).range;
        found = run_rival(python, 'probe', given, 'network_rival.py');
        probe_rate = 100 * mean(found.predicted == data.truth);
    end
    figures = [rate, fit_and_test(data), probe_rate, 100 * weight, seconds];
end

function [rate, fit, seconds] = fit_and_test(data, varargin)
    if isfield(data, 'folder')
        [train, test] = deal({data.folder});
    else
        [train, test] = deal({data.X, data.labels}, {data.Y, data.truth});
    end
    start = tic();
    fit = tensor_fit(train{:}, data.options{:}, varargin{:});
    seconds = toc(start);
    rate = tensor_evaluate(fit, test{:}, 'Verbose', false).accuracy;
end

function print_row(name, figures)
    print_figures(name, '%.2f', figures(1), '%.2f', figures(2), '%.2f', figures(3), '%.0f %%', ...
                  figures(4), '%.1f', figures(5));
end

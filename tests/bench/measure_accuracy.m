function measure_accuracy(pattern, python)
    % The table of doc/accuracy.md: tensor_fit with no options, beside 1-NN on the raw samples and,
    % with a `python`, beside a stock method. `pattern` picks sets.
    if ~isempty(python)
        python = mpstensor.full_path(python);
    end
    print_figures('', 'tensor_fit', '1-NN', 'peer', 'calibration', 'fit (s)');
    suite = {'usps', 'yaleb', 'eth80', 'ants_bees', 'indian_pines', 'modelnet10', 'natops', ...
             'fsdd', 'esc10', 'eeg_a', 'eeg_b', 'eeg_c', 'n170_muse', 'ssvep_exo', 'corn', ...
             'tecator'};
    for name = [suite, {'series', 'coil', 'gait', 'fashion', 'novelty', 'network'}]
        if ~isempty(pattern) && isempty(regexp(name{1}, pattern, 'once'))
            continue
        end
        try
            if any(strcmp(name{1}, suite))
                print_row(name{1}, compare(with_peer(name{1}), python));
            else
                feval(['measure_' name{1}], python);
            end
        catch failure
            if ~any(strcmp(failure.identifier, {'mpstensor:noData', 'test:skipped'}))
                rethrow(failure);
            end
            print_figures(name{1}, 'no data');
        end
    end
end

% The stock method for each kind of data. Evoked responses are judged by their AUC.
function data = with_peer(name)
    data = suite_set(name);
    peers = {'^eeg', 'tangent_space'; '^n170', 'xdawn'; '^(corn|tecator)', 'pls'; '^(ucr|uea)', ...
             'minirocket'; '^(esc10|ssvep|modelnet)', ''; '.', 'pca_svm'};
    data.peer = peers{find(~cellfun('isempty', regexp(name, peers(:, 1), 'once')), 1), 2};
end

function measure_series(python)
    names = [strcat('ucr_', {'adiac', 'beef', 'cricketx', 'faceall', ...
                             'haptics', 'motestrain', 'ecg200', 'plaid'}), ...
             strcat('uea_', {'ering', 'handwriting', 'racketsports'})];
    for i = 1:numel(names)
        figures(i, :) = compare(with_peer(names{i}), python);
        print_row(names{i}, figures(i, :));
    end
    print_row('their mean', mean(figures));
end

% The mean of the first five splits of the paper's protocol.
function measure_coil(python)
    data = load_coil();
    for r = [0.8, 0.9, 0.95]
        for split = 5:-1:1
            [train, test] = holdout_split(data.labels, r, 'Seed', split);
            one = as_set(tensor_subset(data.X, train), data.labels(train), ...
                         tensor_subset(data.X, test), data.labels(test));
            figures(split, :) = compare(one, python);
        end
        print_row(sprintf('COIL-100, %g %% held out', 100 * r), mean(figures));
    end
end

function measure_gait(python)
    data = load_gait([], 'Probes', 'ACDF');
    probes = data.probes;
    whole = as_set(data.X, data.labels, cat(4, probes.X), cat(1, probes.labels));
    figures = compare(whole, python, repelem(1:4, cellfun('length', {probes.labels}))');
    for i = 1:numel(probes)
        print_row(['gait, probe ' probes(i).name], figures(i, :));
    end
end

% Its peer takes many minutes, and is in the benchmark.
function measure_fashion(~)
    [X, labels] = read_fashion('train');
    [Y, truth] = read_fashion('t10k');
    print_row('Fashion-MNIST', compare(as_set(X, labels, Y, truth), ''));
end

% Every third class is left out of training, and is to be found among the test samples.
function measure_novelty(~)
    fprintf('\n');
    print_figures('tensor_novelty', 'AUC', 'known > 0.95');
    for name = {'usps', 'yaleb', 'eth80', 'natops'}
        data = suite_set(name{1});
        is_kept = mod(data.labels, 3) > 0;
        groups = data.groups(is_kept(1:numel(data.groups)));
        fit = quiet_fit(tensor_subset(data.X, is_kept), data.labels(is_kept), 'Groups', groups);
        novelty = tensor_novelty(fit, data.Y, 'Verbose', false);
        [known, unseen] = deal(novelty(mod(data.truth, 3) > 0), novelty(mod(data.truth, 3) == 0));
        print_figures(name{1}, '%.3f', mean(mean(1 + sign(unseen - known'))) / 2, '%.1f %%', ...
                      100 * mean(known > 0.95));
    end
end

function data = as_set(X, labels, Y, truth)
    data = struct('X', X, 'labels', labels(:), 'Y', Y, 'truth', truth(:), 'groups', [], ...
                  'rate', [], 'peer', 'pca_svm', 'options', {{'Verbose', false}});
end

% A row of figures for each part of the test samples.
function figures = compare(data, python, part)
    if nargin < 3
        part = ones(size(data.truth));
    end
    start = tic();
    fit = tensor_fit(data.X, data.labels, data.options{:});
    seconds = toc(start);
    [predicted, scores] = tensor_predict(fit, data.Y);

    % 1-NN and the peers need sequences of one length.
    sizes = fit.input.sample_size;
    [data.X, data.Y] = deal(mpstensor.data.resample(data.X, sizes), ...
                            mpstensor.data.resample(data.Y, sizes));
    raw = knn_train(reshape(data.X, [], numel(data.labels))', 1:numel(data.labels));
    nearest = data.labels(knn_predict(raw, reshape(data.Y, [], numel(data.truth))'));
    all_predicted = [predicted, nearest, peer_predictions(data, python)];

    if isempty(fit.classes)
        figures = [sqrt(mean((all_predicted - data.truth).^2, 1)), NaN, seconds];
        return
    end
    for p = max(part):-1:1
        is_right = all_predicted(part == p, :) == data.truth(part == p);
        figures(p, :) = [100 * mean(is_right, 1), ...
                         calibration_error(scores(part == p, :), is_right(:, 1)), seconds];
    end
    if strcmp(data.peer, 'xdawn')
        auc = @(s) 100 * mean(mean(1 + sign(s(data.truth == 2) - s(data.truth == 1)'))) / 2;
        figures(1:3) = [auc(scores(:, 2)), auc(nearest), auc(all_predicted(:, 3))];
    end
    if all(isnan(all_predicted(:, 3)))
        figures(:, 3) = NaN;
    end
end

function predicted = peer_predictions(data, python)
    predicted = NaN(size(data.truth));
    if ~isempty(python) && ~isempty(data.peer)
        predicted = double(run_rival(python, data.peer, rmfield(data, 'options')).predicted);
    end
end

function print_row(name, figures)
    print_figures(name, '%#.4g', figures(1), '%#.4g', figures(2), '%#.4g', figures(3), '%.3f', ...
                  figures(4), '%.1f', figures(5));
end
